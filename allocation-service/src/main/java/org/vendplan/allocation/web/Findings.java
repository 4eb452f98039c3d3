package org.vendplan.allocation.web;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.table.Excerpt;
import org.vendplan.formats.table.Names;
import org.vendplan.formats.table.Sheet;

/** One file's problems, each beside the row that has it. */
public record Findings(String file, List<String> general, List<String> header, List<Row> rows) {
  private static final int MOST_ROWS = 50;

  /** A row as it was written, and what is wrong with it. */
  public record Row(long number, String cause, List<Cell> cells) {}

  /** A cell, marked if the problem names its column. */
  public record Cell(String text, boolean wrong) {}

  /**
   * {@code sheets} finds a file by the name that problems give it, and {@code names} says what the
   * user calls it.
   */
  static List<Findings> of(
      List<Problem> problems, Function<String, Optional<Sheet>> sheets, Map<String, String> names) {
    Map<String, List<Problem>> byFile =
        problems.stream()
            .collect(
                Collectors.groupingBy(
                    problem -> requireNonNullElse(problem.file(), ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byFile.entrySet().stream()
        .map(
            file -> {
              Set<Long> rows =
                  file.getValue().stream()
                      .map(Problem::row)
                      .filter(Objects::nonNull)
                      .sorted()
                      .limit(MOST_ROWS)
                      .collect(Collectors.toSet());
              Excerpt excerpt =
                  sheets
                      .apply(file.getKey())
                      .filter(sheet -> !rows.isEmpty())
                      .flatMap(sheet -> Excerpt.of(sheet, rows))
                      .orElse(new Excerpt(0, List.of(), Map.of()));
              return of(names.getOrDefault(file.getKey(), file.getKey()), file.getValue(), excerpt);
            })
        .toList();
  }

  private static Findings of(String file, List<Problem> problems, Excerpt excerpt) {
    Findings findings = new Findings(file, new ArrayList<>(), excerpt.header(), new ArrayList<>());
    for (Problem problem : problems) {
      Long row = problem.row();
      List<String> cells = row == null ? null : excerpt.rows().get(row);
      if (row == null || cells == null) {
        findings.general.add(
            new Problem(
                    null,
                    Objects.equals(row, excerpt.headerRow()) ? null : row,
                    problem.column(),
                    inPageTerms(problem.cause()))
                .toString());
      } else {
        String column = Names.key(requireNonNullElse(problem.column(), ""));
        findings.rows.add(
            new Row(
                row,
                new Problem(null, null, problem.column(), inPageTerms(problem.cause())).toString(),
                IntStream.range(0, cells.size())
                    .mapToObj(
                        i ->
                            new Cell(
                                cells.get(i),
                                !column.isEmpty()
                                    && Names.key(excerpt.header().get(i)).equals(column)))
                    .toList()));
      }
    }
    findings.rows.sort(Comparator.comparingLong(Row::number));
    return findings;
  }

  /** The readers name the command's flags. */
  private static String inPageTerms(String cause) {
    return cause
        .replaceAll(
            "--column \\w+=HEADER(, or sales_columns in settings.yaml)?",
            "“Match the sales log's columns”")
        .replaceAll("; the roles are .*", "")
        .replaceAll("--date-order(, or date_order in settings.yaml)?", "“Dates”")
        .replaceAll("--decimal-mark(, or decimal_mark in settings.yaml)?", "“Decimals”")
        .replaceAll("--(encoding|repeats), or ", "")
        .replace("--at", "“Audit read at”")
        .replace("--machine", "“Machine”");
  }
}
