package org.vendplan.domain.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.route.RefillOrder;

/**
 * What happened at one stop.
 *
 * @param arrival the minute since day 1 began; null if the van ran empty first
 * @param filled the units put in, for each of the refill's picks
 */
public record StopDelivery(
    String route,
    String vehicle,
    int trip,
    int stop,
    RefillOrder refill,
    @Nullable Double arrival,
    List<Integer> filled) {}
