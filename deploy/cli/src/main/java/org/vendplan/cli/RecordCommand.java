package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "record",
    description = "Takes in sales logs, DEX audits, stock readings or visit reports.")
final class RecordCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "NAME", description = "The operation.")
  private String name;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "In any order. Recording a file twice does no harm.")
  private List<Path> files;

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

  @Mixin private NotationOptions said;

  @Option(
      names = "--machine",
      paramLabel = "MACHINE",
      description = "The machine of a file that names none.")
  private @Nullable String machine;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "When an audit was read, in place of its own clock.")
  private @Nullable String at;

  @Option(names = "--undo", description = "Takes the files' records out again.")
  private boolean undo;

  @Mixin private ServerOption server;

  /** A file that is refused does not keep the others out. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(
            InputProblem.in(
                file.toString(),
                Files.isDirectory(file) ? "is a folder, not a file" : "there is no such file"));
      }
    }
    List<InputProblem> refused = new ArrayList<>();
    try (ServerConnection client = server.connect()) {
      OperationClient operation = new OperationClient(client.api(), name);
      List<String> known = client.api().get(operation.path(), OperationStatus.class).warnings();
      for (Path file : files) {
        try {
          print(
              file,
              client
                  .api()
                  .upload(
                      operation.path() + "/records/file?" + query(file),
                      file,
                      ImportSummary.class));
        } catch (BadInputException bad) {
          refused.addAll(bad.problems());
        }
      }
      Terminal.warn(
          operation.settle("Updating demand and stock").warnings().stream()
              .filter(warning -> !known.contains(warning))
              .toList());
      operation.tellOfProposals();
    }
    if (!refused.isEmpty()) {
      throw new BadInputException(refused);
    }
    return 0;
  }

  private String query(Path file) {
    Map<String, Stream<String>> options =
        Map.of(
            "name",
            Stream.of(String.valueOf(file.getFileName())),
            "column",
            columns.stream(),
            "where",
            where.stream(),
            "date_order",
            Stream.ofNullable(said.dateOrder),
            "encoding",
            Stream.ofNullable(said.encoding),
            "decimal_mark",
            Stream.ofNullable(said.decimalMark),
            "repeats",
            Stream.ofNullable(said.repeats),
            "machine",
            Stream.ofNullable(machine),
            "at",
            Stream.ofNullable(at),
            "undo",
            Stream.of(String.valueOf(undo)));
    return options.entrySet().stream()
        .flatMap(
            option ->
                option
                    .getValue()
                    .map(value -> option.getKey() + "=" + RetryingRestClient.escape(value)))
        .collect(Collectors.joining("&"));
  }

  private void print(Path file, ImportSummary recorded) {
    Terminal.warn(recorded.warnings());
    Terminal.result(
        file
            + ": "
            + recorded.kind()
            + ", "
            + (undo
                ? FigureFormats.count(-recorded.added(), "record") + " taken out"
                : FigureFormats.count(recorded.added(), "new record"))
            + (recorded.repeated() > 0
                ? ", " + NumberFormats.grouped((double) recorded.repeated(), 0) + " known already"
                : ""));
  }
}
