package org.vendplan.domain.operation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A product's compartments before and after a change of layout. */
@Schema(name = "Move")
public record CompartmentChange(String product, int from, int to) {
  /** What gives way comes first. */
  public static List<CompartmentChange> between(
      Map<String, Integer> before, Map<String, Integer> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .map(
            product ->
                new CompartmentChange(
                    product, before.getOrDefault(product, 0), after.getOrDefault(product, 0)))
        .filter(move -> move.from != move.to)
        .sorted(
            Comparator.comparing((CompartmentChange move) -> move.to > move.from)
                .thenComparing(CompartmentChange::product))
        .toList();
  }

  /** The compartments that a driver has to empty or fill anew. */
  public static int compartmentsHandled(List<CompartmentChange> moves) {
    return Math.max(
        moves.stream().mapToInt(move -> Math.max(0, move.to - move.from)).sum(),
        moves.stream().mapToInt(move -> Math.max(0, move.from - move.to)).sum());
  }
}
