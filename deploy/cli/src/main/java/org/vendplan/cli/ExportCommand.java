package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.intake.network.NetworkFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Writes an operation's network as it stands, with its pins, as operate takes it.")
final class ExportCommand extends OperationCommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the files.")
  private Path out;

  @Override
  void checkInput() {
    OutputFolder.prepare(out);
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating demand and stock");
    Path zip = operation.rest().download(operation.path() + "/export.zip");
    List<String> exported = new OutputFolder(out).unzip(zip);
    OperationClient.warnOfAssumedLayouts(operation.machines());
    try (Stream<Path> present = Files.list(out)) {
      List<String> others =
          present
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> !exported.contains(name) && NetworkFiles.isPartOfANetwork(name))
              .sorted()
              .toList();
      if (!others.isEmpty()) {
        Terminal.warn(
            "the folder also holds files that are not part of this export, and operate would read"
                + " them: "
                + String.join(", ", others));
      }
    }
    Terminal.print("'" + operation.name() + "' is in " + out + ".");
  }
}
