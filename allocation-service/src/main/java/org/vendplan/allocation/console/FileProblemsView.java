package org.vendplan.allocation.console;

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
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.table.TableExcerpt;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;

/** One file's problems, each beside the row that has it. */
public record FileProblemsView(
    String file, List<String> general, List<String> header, List<FaultyRow> rows) {
  private static final int MOST_ROWS = 50;

  /** A row as it was written, and what is wrong with it. */
  public record FaultyRow(long number, String cause, List<RowCell> cells) {}

  /** A cell, marked if the problem names its column. */
  public record RowCell(String text, boolean wrong) {}

  /**
   * {@code sheets} finds a file by the name that problems give it, and {@code names} says what the
   * user calls it.
   */
  static List<FileProblemsView> of(
      List<InputProblem> problems,
      Function<String, Optional<TableSource>> sheets,
      Map<String, String> names) {
    Map<String, List<InputProblem>> byFile =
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
                      .map(InputProblem::row)
                      .filter(Objects::nonNull)
                      .sorted()
                      .limit(MOST_ROWS)
                      .collect(Collectors.toSet());
              TableExcerpt excerpt =
                  sheets
                      .apply(file.getKey())
                      .filter(sheet -> !rows.isEmpty())
                      .flatMap(sheet -> TableExcerpt.of(sheet, rows))
                      .orElse(new TableExcerpt(0, List.of(), Map.of()));
              return of(names.getOrDefault(file.getKey(), file.getKey()), file.getValue(), excerpt);
            })
        .toList();
  }

  private static FileProblemsView of(
      String file, List<InputProblem> problems, TableExcerpt excerpt) {
    FileProblemsView findings =
        new FileProblemsView(file, new ArrayList<>(), excerpt.header(), new ArrayList<>());
    for (InputProblem problem : problems) {
      Long row = problem.row();
      List<String> cells = row == null ? null : excerpt.rows().get(row);
      if (row == null || cells == null) {
        findings.general.add(
            new InputProblem(
                    null,
                    Objects.equals(row, excerpt.headerRow()) ? null : row,
                    problem.column(),
                    inPageTerms(problem.cause()))
                .toString());
      } else {
        String column = NameNormalizer.key(requireNonNullElse(problem.column(), ""));
        findings.rows.add(
            new FaultyRow(
                row,
                new InputProblem(null, null, problem.column(), inPageTerms(problem.cause()))
                    .toString(),
                IntStream.range(0, cells.size())
                    .mapToObj(
                        i ->
                            new RowCell(
                                cells.get(i),
                                !column.isEmpty()
                                    && NameNormalizer.key(excerpt.header().get(i)).equals(column)))
                    .toList()));
      }
    }
    findings.rows.sort(Comparator.comparingLong(FaultyRow::number));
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
