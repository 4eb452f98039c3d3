package org.vendplan.domain.operation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A product's compartments before and after a change of layout. */
public record Move(String product, int from, int to) {
  /** What gives way comes first. */
  public static List<Move> between(Map<String, Integer> before, Map<String, Integer> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .map(
            product ->
                new Move(product, before.getOrDefault(product, 0), after.getOrDefault(product, 0)))
        .filter(move -> move.from != move.to)
        .sorted(
            Comparator.comparing((Move move) -> move.to > move.from).thenComparing(Move::product))
        .toList();
  }

  /** The compartments that a driver has to empty or fill anew. */
  public static int handled(List<Move> moves) {
    return Math.max(
        moves.stream().mapToInt(move -> Math.max(0, move.to - move.from)).sum(),
        moves.stream().mapToInt(move -> Math.max(0, move.from - move.to)).sum());
  }
}
