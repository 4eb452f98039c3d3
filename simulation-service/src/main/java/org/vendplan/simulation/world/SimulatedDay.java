package org.vendplan.simulation.world;

import java.util.List;
import java.util.Map;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.route.VisitReport;

/** What happened on a depot's simulated day. Sales are in units, by machine and product. */
public record SimulatedDay(
    Ledger ledger,
    List<StopDelivery> deliveries,
    List<VisitReport> reports,
    Map<String, Map<String, Integer>> sales,
    List<Stockout> stockouts) {}
