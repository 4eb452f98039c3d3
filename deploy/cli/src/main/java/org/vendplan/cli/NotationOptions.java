package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.intake.sales.profile.ProfileParser;
import picocli.CommandLine.Option;

/**
 * The options that say how to read a sales log or another table, where the file itself does not
 * show it.
 */
final class NotationOptions {
  /** For the foot of a help page, where its indent keeps it apart from the last option. */
  static final String MORE_HELP =
      "%n  A ROLE may also be period_start, period_end, slot or running_total. A HEADER may be a"
          + " column's letter, or a sum such as Cash+Card. A table may also be xls, ods, JSON, a"
          + " web page or a zip of exports.";

  @Option(
      names = "--status",
      paramLabel = "VALUE=MEANING",
      description =
          "Says what a status means: sold, sold_if_paid, failed, refund, refunded or no_sale.")
  private Map<String, String> statuses = new LinkedHashMap<>();

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "A vendor's report by its profile's name, a profile of your own, or none.")
  private @Nullable String profile;

  @Option(
      names = "--period",
      paramLabel = "PERIOD",
      description =
          "What a row of totals covers: dates such as 2026-03-01..2026-03-31, or the day, week,"
              + " week-ending or month of its date.")
  private @Nullable String period;

  @Option(names = "--cents", description = "Reads a sales log's money as hundredths.")
  private boolean cents;

  @Option(names = "--no-cents", description = "Reads it as written, whatever its header says.")
  private boolean noCents;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "day-first, month-first or year-first, where the dates do not show it.")
  private @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as gbk, cp949 or shift-jis, for text that is not Unicode.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, where the numbers do not show it.")
  private @Nullable String decimalMark;

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      description = "keep or drop every row that equals an earlier one.")
  private @Nullable String repeats;

  /** Each command has its own options for the columns and the filters. */
  SalesLogChoices choices(Map<String, String> columns, Map<String, String> where)
      throws IOException {
    Map<String, String> notation = new TreeMap<>();
    Optional.ofNullable(dateOrder).ifPresent(text -> notation.put("date_order", text));
    Optional.ofNullable(encoding).ifPresent(text -> notation.put("encoding", text));
    Optional.ofNullable(decimalMark).ifPresent(text -> notation.put("decimal_mark", text));
    Optional.ofNullable(repeats).ifPresent(text -> notation.put("repeats", text));
    Optional.ofNullable(period).ifPresent(text -> notation.put("period", text));
    if (cents || noCents) {
      notation.put("cents", noCents ? "no" : "yes");
    }
    if (profile != null) {
      Path file = Path.of(profile);
      notation.put(
          "profile",
          Files.isRegularFile(file)
              ? ProfileParser.textOf(profile, FileContent.of(file))
              : profile.replace(":", ""));
    }
    return new SalesLogChoices(columns, where, statuses, notation);
  }

  FileNotation fileNotation() {
    return FileNotation.named(encoding, decimalMark);
  }
}
