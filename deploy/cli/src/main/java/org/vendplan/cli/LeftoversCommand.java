package org.vendplan.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.LeftoverCheck;
import org.vendplan.formats.value.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "leftovers",
    description =
        "Prints what was packed for a day's stops, beside what was put in and counted back, as"
            + " CSV.")
final class LeftoversCommand extends OperationCommand {
  private static final String HEADER =
      "depot,route,stop,machine,product,packed,filled,taken_out,expected_back,counted_back,gap";

  @Option(names = "--date", paramLabel = "DATE", description = "Such as 2026-01-05, or today.")
  private String date = "today";

  @Override
  void checkInput() {
    if (!date.matches("today|\\d{4}-\\d\\d-\\d\\d")) {
      throw new BadValueException(date, "is not a date such as 2026-01-05, or today");
    }
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating the books");
    LeftoverCheck[] lines = fetch(operation);
    try (var csv = Terminal.printCsv(HEADER)) {
      for (LeftoverCheck line : lines) {
        csv.row(
            line.depot(),
            line.route(),
            line.stop(),
            line.machine(),
            line.product(),
            line.packed(),
            orEmpty(line.filled()),
            orEmpty(line.takenOut()),
            orEmpty(line.expectedBack()),
            orEmpty(line.countedBack()),
            orEmpty(line.gap()));
      }
    }
  }

  private LeftoverCheck[] fetch(OperationClient operation)
      throws IOException, InterruptedException {
    try {
      return operation
          .rest()
          .get(operation.path() + "/days/" + date + "/leftovers", LeftoverCheck[].class);
    } catch (RefusedRequestException e) {
      if (e.status == 404 || e.status == 409) {
        throw InputChecks.badInput("no routes were issued for " + date + ", so nothing was packed");
      }
      throw e;
    }
  }

  private static Object orEmpty(@Nullable Integer units) {
    return units == null ? "" : units;
  }
}
