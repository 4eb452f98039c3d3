package org.vendplan.intake.sales.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/** A report with a column for each day or month, and the units sold in its cells. */
public final class DatesAcross {
  private DatesAcross() {}

  /**
   * The table with a row for each date, in the new columns time and quantity. Empty for another
   * shape.
   */
  public static Optional<HeaderRow> unpivot(HeaderRow header) {
    List<String> names = header.names();
    Map<Boolean, List<Integer>> byIsDate =
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.partitioningBy(i -> isDate(names.get(i))));
    List<Integer> dates = byIsDate.getOrDefault(true, List.of());
    if (dates.isEmpty()
        || names.stream().anyMatch(name -> HeaderDictionary.isOfKind(name, ColumnRole.TIME))) {
      return Optional.empty();
    }
    // A quantity or an amount beside the dates is the total of its row.
    List<Integer> kept =
        byIsDate.getOrDefault(false, List.of()).stream()
            .filter(
                i ->
                    !HeaderDictionary.isOfKind(names.get(i), ColumnRole.QUANTITY)
                        && !HeaderDictionary.isOfKind(names.get(i), ColumnRole.AMOUNT))
            .toList();
    return Optional.of(
        header.reshaped(
            cells(header.row(), kept, "time", "quantity"),
            rows ->
                rows.filter(row -> !header.isRepeatedBy(row))
                    .flatMap(
                        row ->
                            dates.stream()
                                .map(
                                    date ->
                                        new RawRow(
                                            row.number(),
                                            cells(row, kept, names.get(date), row.cell(date)))))));
  }

  /** A bare number that is no yyyymm or yyyymmdd is more likely a slot or a code. */
  private static boolean isDate(String name) {
    boolean number = name.matches("\\d{1,5}|\\d{7}|\\d{9,}");
    return !number
        && (new TimestampScanner(name).isValidDate() || DatePeriod.monthIn(name).isPresent());
  }

  private static List<String> cells(RawRow row, List<Integer> kept, String time, String quantity) {
    return Stream.concat(kept.stream().map(row::cell), Stream.of(time, quantity)).toList();
  }
}
