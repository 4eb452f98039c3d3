package org.vendplan.simulation.results;

import java.util.List;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.route.UnservedMachine;

/** The stops of a depot's day, and the due machines that got no route. */
public record DailyDeliveryLog(
    String depot, List<StopDelivery> deliveries, List<UnservedMachine> unserved) {}
