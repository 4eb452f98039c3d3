package org.vendplan.cli;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.vendplan.domain.api.OperationChange;
import picocli.CommandLine.Command;

@Command(
    name = "changes",
    description = "Prints who has changed an operation's network, pins, layouts and days, as CSV.")
final class ChangesCommand extends OperationCommand {
  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    List<OperationChange> changes =
        operation.wholeList("/changes", OperationChange[].class, OperationChange::version);
    try (var csv = Terminal.printCsv("version,time,author,change")) {
      changes.forEach(
          change ->
              csv.row(
                  change.version(),
                  change.time().truncatedTo(ChronoUnit.SECONDS),
                  change.author(),
                  change.what()));
    }
  }
}
