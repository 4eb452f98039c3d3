package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.formats.results.SummaryCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ledger", description = "Prints an operation's ledger by date and depot as CSV.")
final class LedgerCommand extends OperationCommand {
  @Option(names = "--expected", description = "Adds what was expected of each day in advance.")
  private boolean expected;

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating the books");
    String path = "/simulation/v1/operations/" + QueryString.escape(operation.name()) + "/ledger";
    List<BookedDayLedger> days = List.of(operation.rest().get(path, BookedDayLedger[].class));
    if (expected) {
      SummaryCsv.writeWithExpected(System.out, days);
    } else {
      SummaryCsv.write(System.out, days);
    }
  }
}
