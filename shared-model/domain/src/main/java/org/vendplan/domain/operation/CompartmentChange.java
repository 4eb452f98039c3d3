package org.vendplan.domain.operation;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.ProductName;

/** A product's compartments before and after a change of layout. */
@Schema(name = "Move")
public record CompartmentChange(@ProductName String product, int from, int to) {
  /** Products that lose compartments come first, since the driver must empty those first. */
  public static List<CompartmentChange> between(
      Map<String, Integer> before, Map<String, Integer> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .map(p -> new CompartmentChange(p, before.getOrDefault(p, 0), after.getOrDefault(p, 0)))
        .filter(change -> change.from != change.to)
        .sorted(comparing((CompartmentChange c) -> c.to > c.from).thenComparing(c -> c.product))
        .toList();
  }

  /** The compartments that a driver has to empty or fill anew. */
  public static int compartmentsHandled(List<CompartmentChange> changes) {
    return Math.max(
        changes.stream().mapToInt(change -> Math.max(0, change.to - change.from)).sum(),
        changes.stream().mapToInt(change -> Math.max(0, change.from - change.to)).sum());
  }
}
