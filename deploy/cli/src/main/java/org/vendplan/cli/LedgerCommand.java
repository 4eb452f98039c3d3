package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.formats.results.SummaryCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "ledger", description = "Prints an operation's ledger by date and depot as CSV.")
final class LedgerCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "The operation.")
  private String name;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    try (ServerConnection client = server.connect()) {
      new OperationClient(client.api(), name).settle("Updating the books");
      SummaryCsv.write(
          System.out,
          List.of(
              client
                  .api()
                  .get(
                      "/simulation/v1/operations/" + RetryingRestClient.escape(name) + "/ledger",
                      BookedDayLedger[].class)));
    }
    return 0;
  }
}
