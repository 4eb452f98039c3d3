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
  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description =
          "Names a sales log's column of time, time_of_day, period_start, period_end, machine,"
              + " product, slot, quantity, running_total, price, amount, category, transaction or"
              + " status. HEADER may be a column's letter, or a sum such as Cash+Card; an empty one"
              + " says that there is none.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE",
      description = "Keeps only a sales log's rows with this value.")
  private Map<String, String> where = new LinkedHashMap<>();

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

  SalesLogChoices choices() throws IOException {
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
