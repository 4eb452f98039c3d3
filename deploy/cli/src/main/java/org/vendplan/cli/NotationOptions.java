package org.vendplan.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table is written, where the file itself does not show it. */
final class NotationOptions {
  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first, month-first or year-first, where the dates do not show it.")
  @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as gbk, cp949 or shift-jis, for text that is not Unicode.")
  @Nullable String encoding;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, where the numbers do not show it.")
  @Nullable String decimalMark;

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      description = "keep or drop every row that equals an earlier one.")
  @Nullable String repeats;
}
