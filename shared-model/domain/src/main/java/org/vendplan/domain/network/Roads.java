package org.vendplan.domain.network;

import java.util.List;

/**
 * Measured travel, in columns because a full table has a million rows. {@code from} and {@code to}
 * index {@code places}; a negative km means that there is no way.
 */
public record Roads(List<String> places, int[] from, int[] to, double[] km, double[] minutes) {
  public static final Roads NONE =
      new Roads(List.of(), new int[0], new int[0], new double[0], new double[0]);
}
