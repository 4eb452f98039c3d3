package org.vendplan.domain.network;

import java.util.Map;

/**
 * How the operator stocks and visits a machine today, which the policy {@code current} follows.
 *
 * @param compartments by product
 * @param firstDay the day of the plan, from 1, on which the machine is first due
 */
public record Planogram(
    String machine, Map<String, Integer> compartments, int intervalDays, int firstDay) {}
