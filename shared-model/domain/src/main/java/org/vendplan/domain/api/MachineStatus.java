package org.vendplan.domain.api;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A real machine, as far as it is known.
 *
 * @param demand estimated first choices a day, by product
 * @param layout its present compartments, by product
 * @param stock the units of each product that it held at the local time {@code seen}
 */
public record MachineStatus(
    String machine,
    String depot,
    Map<String, Double> demand,
    Map<String, Integer> layout,
    Map<String, Integer> stock,
    LocalDateTime seen,
    @Nullable LocalDate lastVisit) {}
