package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.SlotLayout;

/**
 * A machine's slots at one stop of a real day.
 *
 * @param layout what they hold when the driver leaves
 * @param changes those that get another product at this stop
 * @param expectedOut by the code of such a slot, the units that the driver is expected to take out
 *     of it and bring back
 */
public record SlotsAtStop(
    SlotLayout layout, List<SlotChange> changes, Map<String, Integer> expectedOut) {}
