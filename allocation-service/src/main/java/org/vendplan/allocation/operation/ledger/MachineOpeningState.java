package org.vendplan.allocation.operation.ledger;

import java.util.Map;

/**
 * The day on which a machine came into operation, and what is assumed of it then.
 *
 * @param levels the stock that it is taken to have had as that day began
 * @param firstDue the day of its first visit, where it has no calendar
 */
public record MachineOpeningState(int day, Map<String, Integer> levels, int firstDue) {}
