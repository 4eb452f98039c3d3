package org.vendplan.allocation.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableExcerpt;
import org.vendplan.intake.network.NetworkFiles;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.runtime.rest.TemporaryFolder;

/**
 * What the start page says of dropped files.
 *
 * @param network null if they were refused
 * @param findings the errors, or without any the warnings
 * @param headers those of the sales log, if there is one
 */
public record NetworkUploadResult(
    @Nullable Network network,
    List<FileProblemsView> findings,
    List<String> headers,
    List<ColumnChoice> matches,
    String name) {
  /** The value of a match that says that no column has the role. No header is blank. */
  private static final String NO_COLUMN = "\u2205";

  /** A role, and the header that the user has chosen for it; empty for none yet. */
  public record ColumnChoice(String role, String label, String header) {}

  static NetworkUploadResult of(FileUploadForm form) throws IOException {
    List<ColumnChoice> matches =
        Stream.of(ColumnRole.values())
            .map(
                role ->
                    new ColumnChoice(
                        role.toString(),
                        role.toString().replace('_', ' '),
                        form.text("column." + role)))
            .toList();
    Map<String, Object> settings =
        new TreeMap<>(form.filled("currency", "time_zone", "date_order", "decimal_mark"));
    Map<String, String> columns = new TreeMap<>();
    matches.stream()
        .filter(match -> !match.header.isEmpty())
        .forEach(
            match -> columns.put(match.role, match.header.equals(NO_COLUMN) ? "" : match.header));
    if (!columns.isEmpty()) {
      settings.put("sales_columns", columns);
    }
    try (TemporaryFolder scratch = TemporaryFolder.create()) {
      Map<String, String> names = new HashMap<>();
      Path path = save(form.files(), scratch.folder(), names);
      Network network = null;
      List<InputProblem> problems;
      try {
        NetworkReader.CheckedNetwork checked = NetworkReader.read(path, settings);
        network = checked.network();
        problems = checked.warnings();
      } catch (BadInputException bad) {
        problems = bad.problems();
      }
      try (NetworkFiles files = NetworkFiles.open(path, new InputProblems())) {
        List<String> headers =
            files
                .nameOf("sales")
                .flatMap(files::sheetCalled)
                .flatMap(sheet -> TableExcerpt.of(sheet, Set.of()))
                .map(TableExcerpt::header)
                .orElse(List.of());
        return new NetworkUploadResult(
            network,
            FileProblemsView.of(problems, files::sheetCalled, names),
            headers.stream().filter(header -> !header.isEmpty()).toList(),
            matches,
            form.text("name"));
      }
    }
  }

  public double demand() {
    return network == null
        ? 0
        : network.machines().stream().mapToDouble(Machine::totalDemand).sum();
  }

  /** Gives each file its table's name, and notes in {@code names} what it was called. */
  private static Path save(
      List<FileUploadForm.SubmittedFile> files, Path folder, Map<String, String> names)
      throws IOException {
    for (FileUploadForm.SubmittedFile file : files) {
      if (file.kind().equals("network") && files.size() == 1) {
        return file.saveAs(folder.resolve("network"));
      }
      if (!file.kind().equals("settings") && !NetworkFiles.TABLES.contains(file.kind())) {
        throw new BadInputException(
            InputProblem.in(file.name(), "holds a whole network, so it must come alone"));
      }
      String name = file.kind() + (file.kind().equals("settings") ? ".yaml" : ".csv");
      String other = names.put(name, file.name());
      if (other != null) {
        throw new BadInputException(
            InputProblem.in(
                file.name(),
                "is marked as " + file.kind() + ", and so is " + other + "; change or remove one"));
      }
      file.saveAs(folder.resolve(name));
    }
    return folder;
  }
}
