package org.vendplan.allocation.operation;

import java.util.Map;
import java.util.stream.Stream;
import org.vendplan.allocation.books.Start;

/**
 * What an operation remembers of a machine, beside its journals.
 *
 * @param fitted the demand for which its fill levels and proposal were worked out; empty if they
 *     are due
 */
public record MachineFile(Start start, Layouts layouts, Map<String, Double> fitted) {
  /** A smaller shift of demand changes a fill level by a unit at most. */
  private static final double NOTICEABLE = 0.05;

  MachineFile with(Layouts other) {
    return new MachineFile(start, other, fitted);
  }

  boolean isOutdatedBy(Map<String, Double> demand) {
    double shift =
        Stream.concat(demand.keySet().stream(), fitted.keySet().stream())
            .distinct()
            .mapToDouble(
                product ->
                    Math.abs(demand.getOrDefault(product, 0.0) - fitted.getOrDefault(product, 0.0)))
            .sum();
    return shift > NOTICEABLE * fitted.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
