package org.vendplan.allocation.console;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.console.FileUploadForm.SubmittedFile;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ProblemRowsExcerpt;
import org.vendplan.intake.network.NetworkFiles;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.runtime.rest.TemporaryFolder;

/**
 * What the start page says of a network's uploaded files.
 *
 * @param network null if they were refused
 * @param findings the errors, or without any the warnings
 * @param notes how the files were understood
 * @param headers those of the sales log, if there is one
 * @param name the one that the user has typed for the operation
 */
public record NetworkUploadResult(
    @Nullable Network network,
    List<FileProblemsView> findings,
    List<String> notes,
    List<String> headers,
    List<ColumnChoice> matches,
    String name) {
  /** The choice that no column has a role. A blank choice leaves it to the reader. */
  private static final String NO_COLUMN = "∅";

  /** A role in the sales log, and the header that the user has chosen for it. */
  public record ColumnChoice(String role, String label, String header) {}

  static NetworkUploadResult of(FileUploadForm form) throws IOException {
    List<ColumnChoice> choices = new ArrayList<>();
    Map<String, String> columns = new TreeMap<>();
    for (ColumnRole role : ColumnRole.values()) {
      String header = form.text("column." + role);
      choices.add(new ColumnChoice(role.toString(), role.toString().replace('_', ' '), header));
      if (!header.isEmpty()) {
        columns.put(role.toString(), header.equals(NO_COLUMN) ? "" : header);
      }
    }
    Map<String, Object> settings =
        new TreeMap<>(form.filledIn("currency", "time_zone", "date_order", "decimal_mark"));
    form.filledIn("period").values().forEach(period -> settings.put("sales_period", period));
    form.filledIn("cents").values().forEach(cents -> settings.put("sales_in_cents", cents));
    if (!form.statuses().isEmpty()) {
      settings.put("sales_statuses", form.statuses());
    }
    if (!columns.isEmpty()) {
      settings.put("sales_columns", columns);
    }
    try (TemporaryFolder saved = TemporaryFolder.create()) {
      Map<String, String> usersNames = new HashMap<>();
      Path path = save(form.files(), saved.folder(), usersNames);
      Network network = null;
      List<String> notes = List.of();
      List<InputProblem> problems;
      try {
        NetworkReader.CheckedNetwork checked = NetworkReader.read(path, settings);
        network = checked.network();
        problems = checked.warningsOn(LocalDate.now(ZoneOffset.UTC));
        notes = FileProblemsView.inPageTerms(checked.notes());
      } catch (BadInputException refused) {
        problems = refused.problemsAndWarnings();
      }
      try (NetworkFiles files = NetworkFiles.open(path, new InputProblems())) {
        List<String> headers =
            files
                .nameOf("sales")
                .flatMap(files::sheetCalled)
                .flatMap(log -> ProblemRowsExcerpt.of(log, Set.of()))
                .stream()
                .flatMap(excerpt -> excerpt.header().stream())
                .filter(header -> !header.isEmpty())
                .toList();
        var findings = FileProblemsView.of(problems, files::sheetCalled, usersNames);
        return new NetworkUploadResult(
            network, findings, notes, headers, choices, form.text("name"));
      }
    }
  }

  public double demand() {
    return network == null
        ? 0
        : network.machines().stream().mapToDouble(Machine::totalDemand).sum();
  }

  /** Saves each file under its table's name, and notes in {@code usersNames} what it was called. */
  private static Path save(List<SubmittedFile> files, Path folder, Map<String, String> usersNames)
      throws IOException {
    for (SubmittedFile file : files) {
      if (file.kind().equals("network") && files.size() == 1) {
        return file.saveAs(folder.resolve("network"));
      }
      if (!file.kind().equals("settings") && !NetworkFiles.TABLES.contains(file.kind())) {
        throw new BadInputException(
            InputProblem.in(file.name(), "holds a whole network, so it must come alone"));
      }
      String name = file.kind() + (file.kind().equals("settings") ? ".yaml" : ".csv");
      String other = usersNames.put(name, file.name());
      if (other != null) {
        String cause = "is marked as %s, and so is %s; change or remove one";
        throw new BadInputException(
            InputProblem.in(file.name(), cause.formatted(file.kind(), other)));
      }
      file.saveAs(folder.resolve(name));
    }
    return folder;
  }
}
