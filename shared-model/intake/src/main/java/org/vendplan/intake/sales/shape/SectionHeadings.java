package org.vendplan.intake.sales.shape;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.TotalsRowDetector;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/**
 * A report in sections, each under a row such as "Machine: Gym". The headings become a column. The
 * first may stand above the header.
 */
public final class SectionHeadings {
  private static final int SAMPLE_ROWS = 2000;
  private static final List<ColumnRole> ROLES =
      List.of(ColumnRole.MACHINE, ColumnRole.TIME, ColumnRole.PRODUCT, ColumnRole.CATEGORY);

  private final HeaderRow header;
  private final List<ColumnRole> lacking;

  /** Whether a heading without a label, which only follows the header at once, names a machine. */
  private final boolean bareHeadings;

  private record Heading(ColumnRole role, String value) {}

  private SectionHeadings(HeaderRow header, List<ColumnRole> lacking, boolean bareHeadings) {
    this.header = header;
    this.lacking = lacking;
    this.bareHeadings = bareHeadings;
  }

  /** The table as it is where it has no headings for the roles that its columns lack. */
  public static HeaderRow asColumns(
      HeaderRow header, Predicate<ColumnRole> hasColumn, FileProblems problems) {
    List<ColumnRole> lacking = ROLES.stream().filter(hasColumn.negate()).toList();
    List<RawRow> sample = header.sample(SAMPLE_ROWS);
    boolean bare =
        header.width() > 2 && sample.size() > 1 && sample.get(0).filledCells().size() == 1;
    var sections = new SectionHeadings(header, lacking, bare);
    var labelledOnly = new SectionHeadings(header, lacking, false);
    List<Heading> above =
        header.titles().stream().flatMap(row -> labelledOnly.headingIn(row).stream()).toList();
    List<Heading> below = sample.stream().flatMap(row -> sections.headingIn(row).stream()).toList();
    // A date that stands only in the title is the report's period, or the day of its printing.
    Stream<Heading> used =
        Stream.concat(
            above.stream().filter(heading -> heading.role == ColumnRole.MACHINE), below.stream());
    List<ColumnRole> roles = used.map(Heading::role).distinct().toList();
    roles.forEach(
        role -> problems.note("the " + role + " is taken from the headings above the rows"));
    return roles.isEmpty() ? header : sections.withColumns(roles, above);
  }

  private HeaderRow withColumns(List<ColumnRole> roles, List<Heading> above) {
    List<String> names =
        Stream.concat(header.names().stream(), roles.stream().map(ColumnRole::toString)).toList();
    return header.reshaped(
        names,
        rows -> {
          Map<ColumnRole, String> current = new EnumMap<>(ColumnRole.class);
          above.forEach(heading -> current.put(heading.role, heading.value));
          return rows.mapMulti(
              (row, body) -> {
                Optional<Heading> heading = headingIn(row);
                heading.ifPresent(found -> current.put(found.role, found.value));
                if (heading.isEmpty() && !header.isRepeatedBy(row)) {
                  body.accept(
                      withCells(
                          row,
                          roles.stream().map(role -> current.getOrDefault(role, "")).toList()));
                }
              });
        });
  }

  /**
   * Cells beyond the header move on, so that they are still found to be too many. A totals row gets
   * none.
   */
  private RawRow withCells(RawRow row, List<String> added) {
    List<String> cells =
        new ArrayList<>(row.with(header.width(), row.cell(header.width())).cells());
    cells.addAll(header.width(), added);
    return TotalsRowDetector.hasLabel(row) ? row : new RawRow(row.number(), cells, row.continued());
  }

  private Optional<Heading> headingIn(RawRow row) {
    List<String> cells = row.filledCells();
    if (cells.size() > 2 || TotalsRowDetector.hasLabel(row)) {
      return Optional.empty();
    }
    String[] parts =
        cells.size() == 2 ? cells.toArray(String[]::new) : cells.get(0).split("[:：]", 2);
    for (ColumnRole role : lacking) {
      if (parts.length == 2 && !parts[1].isBlank() && HeaderDictionary.isOfKind(parts[0], role)) {
        return Optional.of(new Heading(role, NameNormalizer.trim(parts[1])));
      }
    }
    String text = cells.get(0);
    boolean date =
        (!text.matches("\\d+") && new TimestampScanner(text).isValidDate())
            || DatePeriod.monthIn(text).isPresent();
    var heading = new Heading(date ? ColumnRole.TIME : ColumnRole.MACHINE, text);
    boolean otherLabel = parts.length == 2 && HeaderDictionary.meaning(parts[0]).isPresent();
    return Optional.of(heading)
        .filter(
            found ->
                bareHeadings && cells.size() == 1 && !otherLabel && lacking.contains(found.role));
  }
}
