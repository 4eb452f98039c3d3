package org.vendplan.domain.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plan must leave as it is at one machine.
 *
 * @param layout compartments by product; null where the plan may choose
 */
public record Pins(@Nullable Map<String, Integer> layout) {
  public static final Pins NONE = new Pins(null);

  public Pins withLayout(@Nullable Map<String, Integer> compartments) {
    return new Pins(compartments);
  }
}
