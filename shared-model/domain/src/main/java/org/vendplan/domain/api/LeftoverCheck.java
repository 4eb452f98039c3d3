package org.vendplan.domain.api;

import org.jspecify.annotations.Nullable;

/**
 * What should have come back of one product from one stop, and what did.
 *
 * @param filled like {@code takenOut}, null until the driver has reported it
 * @param countedBack null until the warehouse has
 */
public record LeftoverCheck(
    String depot,
    String route,
    int stop,
    String machine,
    String product,
    int packed,
    @Nullable Integer filled,
    @Nullable Integer takenOut,
    @Nullable Integer countedBack) {

  /** Negative where a pooled load gave the stop more than was packed for it. */
  public @Nullable Integer expectedBack() {
    return filled == null ? null : Integer.valueOf(packed - filled);
  }

  /** Negative where units are missing. */
  public @Nullable Integer gap() {
    return filled == null || countedBack == null
        ? null
        : Integer.valueOf(countedBack - (packed - filled));
  }
}
