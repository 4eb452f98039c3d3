package org.vendplan.domain.network;

import java.util.Map;

/** How a machine is stocked and visited today. */
public record Planogram(
    String machine, Map<String, Integer> compartments, int intervalDays, int firstDay) {}
