package org.vendplan.simulation.world;

import java.util.List;
import java.util.Map;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.route.VisitReport;

/** What came of a depot's day. */
public record SimulatedDay(
    Ledger ledger,
    List<StopDelivery> deliveries,
    List<VisitReport> reports,
    Map<String, Map<String, Integer>> sales,
    List<StockoutsSeen.Stockout> stockouts) {}
