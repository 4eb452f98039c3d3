package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.MachineAccount;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.formats.results.AccountsCsv;
import org.vendplan.formats.results.SummaryCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ledger", description = "Prints an operation's ledger by date and depot as CSV.")
final class LedgerCommand extends OperationCommand {
  @Option(names = "--expected", description = "Adds what was expected of each day in advance.")
  private boolean expected;

  @Option(
      names = "--by",
      paramLabel = "WHAT",
      description = "machine or product, for a row for each in place of one for each date.")
  private @Nullable Grouping by;

  @Mixin private PeriodOptions period;

  private enum Grouping {
    MACHINE,
    PRODUCT
  }

  @Override
  void checkInput() {
    if (expected && by != null) {
      throw InputChecks.badInput("--expected is by date, and cannot be used with --by");
    }
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating the books");
    String accounts = operation.path() + "/accounts/";
    if (by == Grouping.MACHINE) {
      AccountsCsv.writeMachines(
          System.out,
          List.of(
              operation
                  .rest()
                  .get(accounts + "machines" + period.query(), MachineAccount[].class)));
    } else if (by == Grouping.PRODUCT) {
      AccountsCsv.writeProducts(
          System.out,
          List.of(
              operation
                  .rest()
                  .get(accounts + "products" + period.query(), ProductAccount[].class)));
    } else {
      printByDate(operation);
    }
  }

  private void printByDate(OperationClient operation) throws IOException, InterruptedException {
    String path = "/simulation/v1/operations/" + QueryString.escape(operation.name()) + "/ledger";
    List<BookedDayLedger> days =
        Stream.of(operation.rest().get(path, BookedDayLedger[].class))
            .filter(day -> period.includes(day.date()))
            .toList();
    if (expected) {
      SummaryCsv.writeWithExpected(System.out, days);
    } else {
      SummaryCsv.write(System.out, days);
    }
  }
}
