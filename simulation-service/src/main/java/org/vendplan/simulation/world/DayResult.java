package org.vendplan.simulation.world;

import java.util.List;
import java.util.Map;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.Delivery;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.plan.VisitReport;

/** What came of a depot's day. */
public record DayResult(
    Ledger ledger,
    List<Delivery> deliveries,
    List<VisitReport> reports,
    Map<String, Map<String, Integer>> sales,
    List<StockoutsSeen.Stockout> stockouts) {}
