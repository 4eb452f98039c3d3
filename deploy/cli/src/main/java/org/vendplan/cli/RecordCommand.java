package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "record",
    footer = NotationOptions.MORE_HELP,
    description = "Takes in sales logs, DEX audits, stock readings or visit reports.")
final class RecordCommand extends OperationCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "In any order. Recording a file twice does no harm.",
      showDefaultValue = Visibility.NEVER)
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description = "Names a column of a sales log.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE",
      description = "Keeps only a sales log's rows with this value.")
  private List<String> where = new ArrayList<>();

  @Mixin private NotationOptions notation;

  @Option(
      names = "--machine",
      paramLabel = "MACHINE",
      description = "The machine of a file that names none.")
  private @Nullable String machine;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "When an audit was read, in place of its own clock.")
  private @Nullable String auditTime;

  @Option(names = "--undo", description = "Takes the files' records out again.")
  private boolean undo;

  // With help, picocli does not insist on a FILE.
  @Option(
      names = "--list",
      help = true,
      description =
          "Prints the uploads as CSV, and needs no FILE. With an upload's number in place of one,"
              + " it prints what became of each row. --undo takes such a number too.")
  private boolean list;

  @Option(
      names = "--fresh",
      description = "Forgets the options that were kept from earlier exports with the same header.")
  private boolean fresh;

  @Override
  void checkInput() {
    if (list
        && (undo || files.size() > 1 || !files.stream().allMatch(RecordCommand::isUploadNumber))) {
      throw InputChecks.badInput(
          "--list takes only an operation's name, and perhaps one upload's number");
    }
    files.stream()
        .filter(file -> !((list || undo) && isUploadNumber(file)))
        .forEach(InputChecks::requireFile);
  }

  /** The other files are still recorded if one is refused. */
  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    if (list) {
      printUploads(operation);
      return;
    }
    List<String> oldWarnings =
        operation.rest().get(operation.path(), OperationStatus.class).warnings();
    List<InputProblem> problems = new ArrayList<>();
    for (Path file : files) {
      try {
        print(
            file,
            undo && isUploadNumber(file)
                ? operation
                    .rest()
                    .post(uploadPath(operation, file) + "/undo", Map.of(), ImportSummary.class)
                : operation
                    .rest()
                    .upload(
                        operation.path() + "/records/file" + query(file),
                        file,
                        ImportSummary.class));
      } catch (BadInputException bad) {
        Terminal.warnAll(bad.warnings());
        problems.addAll(bad.problems());
      }
    }
    List<String> warnings =
        operation
            .awaitUpToDate("Updating demand and stock", OperationStatus::brokerAway)
            .warnings();
    warnings.stream().filter(warning -> !oldWarnings.contains(warning)).forEach(Terminal::warn);
    operation.mentionOpenProposals();
    if (!problems.isEmpty()) {
      throw new BadInputException(problems);
    }
  }

  private void printUploads(OperationClient operation) throws IOException, InterruptedException {
    if (!files.isEmpty()) {
      Files.copy(
          operation.rest().download(uploadPath(operation, files.get(0)) + "/rows.csv"), System.out);
      return;
    }
    List<JournalEntry> uploads =
        operation.wholeList("/uploads", JournalEntry[].class, JournalEntry::number);
    try (var csv =
        Terminal.printCsv(
            "upload,received,sender,name,kind,added,repeated,set_aside,undone,undone_by")) {
      for (JournalEntry upload : uploads) {
        csv.row(
            upload.number(),
            upload.received().truncatedTo(ChronoUnit.SECONDS),
            upload.sender(),
            upload.name(),
            upload.kind(),
            upload.added(),
            upload.repeated(),
            upload.setAside(),
            Optional.ofNullable(upload.undone())
                .map(time -> time.truncatedTo(ChronoUnit.SECONDS).toString())
                .orElse(""),
            Objects.toString(upload.undoneBy(), ""));
      }
    }
  }

  /** A file of that name comes first. */
  private static boolean isUploadNumber(Path argument) {
    return String.valueOf(argument.getFileName()).matches("\\d{1,9}")
        && !Files.isRegularFile(argument);
  }

  private static String uploadPath(OperationClient operation, Path number) {
    return operation.path() + "/uploads/" + number.getFileName();
  }

  private QueryString query(Path file) throws IOException {
    SalesLogChoices choices = notation.choices(Map.of(), Map.of());
    var query = new QueryString().add("name", file.getFileName());
    columns.forEach(pair -> query.add("column", pair));
    where.forEach(pair -> query.add("where", pair));
    choices.statuses().forEach((value, meaning) -> query.add("status", value + "=" + meaning));
    choices.notation().forEach(query::add);
    return query.add("machine", machine).add("at", auditTime).add("undo", undo).add("fresh", fresh);
  }

  private void print(Path file, ImportSummary summary) {
    // An older server sends no notes.
    Terminal.noteAll(Objects.requireNonNullElse(summary.notes(), List.of()));
    Terminal.warnAll(summary.warnings());
    String records =
        undo
            ? FigureFormats.count(-summary.added(), "record") + " taken out"
            : FigureFormats.count(summary.added(), "new record");
    if (summary.repeated() > 0) {
      records += ", " + NumberFormats.grouped((double) summary.repeated(), 0) + " known already";
    }
    Terminal.print(file + ": " + summary.kind() + ", " + records);
  }
}
