package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.formats.results.SummaryCsv;
import picocli.CommandLine.Command;

@Command(name = "ledger", description = "Prints an operation's ledger by date and depot as CSV.")
final class LedgerCommand extends OperationCommand {
  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating the books");
    String path = "/simulation/v1/operations/" + QueryString.escape(operation.name()) + "/ledger";
    SummaryCsv.write(System.out, List.of(operation.rest().get(path, BookedDayLedger[].class)));
  }
}
