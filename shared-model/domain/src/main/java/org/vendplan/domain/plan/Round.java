package org.vendplan.domain.plan;

import java.util.List;

/** A van's usual day: the machines of each trip, in order. */
public record Round(String vehicle, List<List<String>> trips) {}
