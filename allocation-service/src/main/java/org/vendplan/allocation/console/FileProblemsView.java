package org.vendplan.allocation.console;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.table.ProblemRowsExcerpt;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;

/**
 * One file's problems, each beside the row that has it.
 *
 * @param general those that belong to no row that can be shown
 */
public record FileProblemsView(
    String file, List<String> general, List<String> header, List<FaultyRow> rows) {
  private static final int MOST_ROWS = 50;

  /** A row as it was written, and what is wrong with it. */
  public record FaultyRow(long number, String cause, List<RowCell> cells) {}

  /** A cell, marked if the problem names its column. */
  public record RowCell(String text, boolean wrong) {}

  /**
   * {@code tables} finds a file by the name that problems give it, and {@code usersNames} says what
   * the user calls it.
   */
  static List<FileProblemsView> of(
      List<InputProblem> problems,
      Function<String, Optional<TableSource>> tables,
      Map<String, String> usersNames) {
    Map<String, List<InputProblem>> byFile = new LinkedHashMap<>();
    for (InputProblem problem : problems) {
      String file = requireNonNullElse(problem.file(), "");
      byFile.computeIfAbsent(file, first -> new ArrayList<>()).add(problem);
    }
    List<FileProblemsView> views = new ArrayList<>();
    for (var file : byFile.entrySet()) {
      Set<Long> rows =
          file.getValue().stream()
              .flatMap(problem -> Stream.ofNullable(problem.row()))
              .sorted()
              .limit(MOST_ROWS)
              .collect(toSet());
      ProblemRowsExcerpt excerpt =
          tables
              .apply(file.getKey())
              .flatMap(
                  table -> rows.isEmpty() ? Optional.empty() : ProblemRowsExcerpt.of(table, rows))
              .orElse(new ProblemRowsExcerpt(0, List.of(), Map.of()));
      String name = usersNames.getOrDefault(file.getKey(), file.getKey());
      var view = new FileProblemsView(name, new ArrayList<>(), excerpt.header(), new ArrayList<>());
      file.getValue().forEach(problem -> view.add(problem, excerpt));
      view.rows.sort(comparingLong(FaultyRow::number));
      views.add(view);
    }
    return views;
  }

  private void add(InputProblem problem, ProblemRowsExcerpt excerpt) {
    Long row = problem.row();
    String cause = inPageTerms(problem.cause());
    List<String> texts = row == null ? null : excerpt.rows().get(row);
    if (row == null || texts == null) {
      Long shownRow = Objects.equals(row, excerpt.headerRow()) ? null : row;
      general.add(new InputProblem(null, shownRow, problem.column(), cause).toString());
      return;
    }
    String column = NameNormalizer.key(requireNonNullElse(problem.column(), ""));
    List<RowCell> cells = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      boolean wrong = !column.isEmpty() && NameNormalizer.key(header.get(i)).equals(column);
      cells.add(new RowCell(texts.get(i), wrong));
    }
    String described = new InputProblem(null, null, problem.column(), cause).toString();
    rows.add(new FaultyRow(row, described, cells));
  }

  static List<String> inPageTerms(List<InputProblem> notes) {
    return notes.stream().map(note -> note.file() + ": " + inPageTerms(note.cause())).toList();
  }

  /** The readers' messages name the command's flags, where the page has fields. */
  private static String inPageTerms(String cause) {
    return cause
        .replaceAll(
            "--column \\w+=HEADER(, or sales_columns in settings.yaml)?",
            "“Match the sales log's columns”")
        .replaceAll("; the roles are .*", "")
        .replaceAll("--date-order(, or date_order in settings.yaml)?", "“Dates”")
        .replaceAll("--decimal-mark(, or decimal_mark in settings.yaml)?", "“Decimals”")
        .replaceAll("--(encoding|repeats), or ", "")
        .replace("; change that with --profile", "")
        .replace("--period", "“Period”")
        .replaceAll("--(no-)?cents", "“Money”")
        .replace("--status", "“Statuses”, as")
        .replace("--fresh", "“Forget earlier choices”")
        .replace("--at", "“Audit read at”")
        .replace("--machine", "“Machine”");
  }
}
