package org.vendplan.allocation.web;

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
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.network.NetworkFiles;
import org.vendplan.formats.network.NetworkReader;
import org.vendplan.formats.sales.Role;
import org.vendplan.formats.table.Excerpt;
import org.vendplan.runtime.web.Scratch;

/**
 * What the start page says of dropped files.
 *
 * @param network null if they were refused
 * @param findings the errors, or without any the warnings
 * @param headers those of the sales log, if there is one
 */
public record UploadCheck(
    @Nullable Network network,
    List<Findings> findings,
    List<String> headers,
    List<Match> matches,
    String name) {
  /** The value of a match that says that no column has the role. No header is blank. */
  private static final String NO_COLUMN = "\u2205";

  /** A role, and the header that the user has chosen for it; empty for none yet. */
  public record Match(String role, String label, String header) {}

  static UploadCheck of(DroppedFiles form) throws IOException {
    List<Match> matches =
        Stream.of(Role.values())
            .map(
                role ->
                    new Match(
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
    try (Scratch scratch = Scratch.create()) {
      Map<String, String> names = new HashMap<>();
      Path path = save(form.files(), scratch.folder(), names);
      Network network = null;
      List<Problem> problems;
      try {
        NetworkReader.Checked checked = NetworkReader.read(path, settings);
        network = checked.network();
        problems = checked.warnings();
      } catch (BadInputException bad) {
        problems = bad.problems();
      }
      try (NetworkFiles files = NetworkFiles.open(path, new Problems())) {
        List<String> headers =
            files
                .nameOf("sales")
                .flatMap(files::sheetCalled)
                .flatMap(sheet -> Excerpt.of(sheet, Set.of()))
                .map(Excerpt::header)
                .orElse(List.of());
        return new UploadCheck(
            network,
            Findings.of(problems, files::sheetCalled, names),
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
  private static Path save(List<DroppedFiles.Dropped> files, Path folder, Map<String, String> names)
      throws IOException {
    for (DroppedFiles.Dropped file : files) {
      if (file.kind().equals("network") && files.size() == 1) {
        return file.saveAs(folder.resolve("network"));
      }
      if (!file.kind().equals("settings") && !NetworkFiles.TABLES.contains(file.kind())) {
        throw new BadInputException(
            Problem.in(file.name(), "holds a whole network, so it must come alone"));
      }
      String name = file.kind() + (file.kind().equals("settings") ? ".yaml" : ".csv");
      String other = names.put(name, file.name());
      if (other != null) {
        throw new BadInputException(
            Problem.in(
                file.name(),
                "is marked as " + file.kind() + ", and so is " + other + "; change or remove one"));
      }
      file.saveAs(folder.resolve(name));
    }
    return folder;
  }
}
