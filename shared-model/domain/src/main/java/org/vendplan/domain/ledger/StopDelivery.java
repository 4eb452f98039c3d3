package org.vendplan.domain.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.route.RefillOrder;

/**
 * What happened at one stop of a simulated route.
 *
 * @param arrival minutes since day 1 began; null if the van ran empty first
 * @param filled the units put in, for each line of the refill's pick list
 */
public record StopDelivery(
    String route,
    String vehicle,
    int trip,
    int stop,
    RefillOrder refill,
    @Nullable Double arrival,
    List<Integer> filled) {}
