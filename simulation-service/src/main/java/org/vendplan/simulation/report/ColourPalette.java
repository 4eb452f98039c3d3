package org.vendplan.simulation.report;

import java.util.List;

/** Colours that stay apart for most kinds of colour blindness. */
final class ColourPalette {
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#7b6fd0", "#8c6d31",
          "#5f6b76", "#a3a500");

  private ColourPalette() {}

  static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }
}
