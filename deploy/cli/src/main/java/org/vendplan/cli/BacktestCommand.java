package org.vendplan.cli;

import static org.vendplan.formats.results.FigureFormats.count;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.ledger.BacktestLimits;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.backtest.BacktestPeriod;
import org.vendplan.intake.backtest.ReplayedSales;
import org.vendplan.intake.network.NetworkReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "backtest",
    description = "Plans from the start of a sales log, and replays its last days' sales.")
final class BacktestCommand implements Callable<Integer> {
  @Mixin private NetworkJobOptions options;

  @Option(
      names = "--policy",
      split = ",",
      defaultValue = "profit",
      paramLabel = "POLICY",
      description = "profit, current, paper or yang. Gains are over the first.")
  private List<String> policyNames;

  @Option(names = "--days", paramLabel = "N", description = "The log's last days, to replay.")
  private int days = 84;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Policy> policies = InputChecks.parsePolicies(policyNames);
    InputChecks.requireWithin("--days", days, new NumberRange(1, SimulationSpec.MAX_DAYS));
    BacktestPeriod period = BacktestPeriod.lastDaysOf(options.network, days);
    Network network =
        InputChecks.accept(NetworkReader.readAsOf(options.network, period.start()), policies);
    OutputFolder folder = OutputFolder.prepare(options.out);
    Path customers = Files.createTempFile("vendplan", ".csv");
    try {
      long units = writeCustomers(network, customers);
      PolicyComparison comparison = replay(period, customers, folder);
      Terminal.print(
          "Planned from %s of the log. Replayed %s sold from %s to %s.",
          count(period.historyDays(), "day"), count(units, "unit"), period.start(), period.end());
      ComparisonPrinter.print(comparison, false);
    } finally {
      Files.delete(customers);
    }
    Terminal.print("Limits of this replay:");
    BacktestLimits.ALL.forEach(limit -> Terminal.print("- " + limit));
    Terminal.print("");
    Terminal.print("Report: " + options.out.resolve("report.html"));
    return 0;
  }

  private long writeCustomers(Network network, Path file) throws IOException {
    try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
      ReplayedSales sales = ReplayedSales.write(options.network, network, out);
      Terminal.warnAll(sales.warnings());
      if (sales.customers() == 0) {
        throw InputChecks.badInput(
            "the log's last "
                + count(days, "day")
                + " hold no sale of the network's machines and products");
      }
      return sales.customers();
    }
  }

  private PolicyComparison replay(BacktestPeriod period, Path customers, OutputFolder folder)
      throws IOException, InterruptedException {
    try (ServerConnection connection = options.server.connect()) {
      RetryingRestClient rest = connection.rest;
      String network = connection.uploadNetwork(options.network, period.start());
      String path = "/simulation/v1/networks/" + network + "/customers";
      String recording = rest.upload(path, customers, UploadReceipt.class).id();
      var request = new SimulationRequest(network, policyNames, days, 1, null, recording, true);
      String run = connection.startJob(ServerConnection.RUNS, request);
      connection.awaitWithProgress(run);
      folder.unzip(rest.download(run + "/results.zip"));
      return rest.get(run + "/comparison", PolicyComparison.class);
    }
  }
}
