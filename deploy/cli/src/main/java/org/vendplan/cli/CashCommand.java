package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.CashTotal;
import org.vendplan.formats.results.AccountsCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cash",
    description =
        "Prints the cash collected beside what the counters and the log say, as CSV, and flags the"
            + " gaps.")
final class CashCommand extends OperationCommand {

  @Option(
      names = "--by",
      paramLabel = "WHAT",
      description = "machine or driver, for a row for each in place of one for each collection.")
  private @Nullable Grouping by;

  @Mixin private PeriodOptions period;

  private enum Grouping {
    MACHINE,
    DRIVER
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating the books");
    List<CashCheck> checks =
        List.of(
            operation
                .rest()
                .get(operation.path() + "/accounts/cash" + period.query(), CashCheck[].class));
    if (by == null) {
      AccountsCsv.writeCashChecks(System.out, checks);
    } else if (by == Grouping.MACHINE) {
      AccountsCsv.writeCashTotals(System.out, "machine", CashTotal.byMachine(checks));
    } else {
      AccountsCsv.writeCashTotals(System.out, "driver", CashTotal.byDriver(checks));
    }
    if (checks.isEmpty()) {
      Terminal.note("note: no cash has been reported; a visit report takes it in a column cash");
    }
  }
}
