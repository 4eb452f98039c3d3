package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Plans, routes and simulates a network, and compares policies.")
final class SimulateCommand implements Callable<Integer> {
  @Mixin private NetworkJobOptions options;

  @Option(
      names = "--policy",
      split = ",",
      defaultValue = "profit",
      paramLabel = "POLICY",
      description = "profit, current, paper or yang. Gains are over the first.")
  private List<String> policyNames;

  @Option(names = "--days", paramLabel = "N", description = "Days to simulate.")
  private int days = 90;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Runs with different customers (default: 3).")
  private @Nullable Integer replications;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the random customers.")
  private long seed = 1;

  @Option(
      names = "--customers",
      paramLabel = "FILE",
      description = "Recorded customers, in place of random ones.")
  private @Nullable Path customers;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description =
          "day-first, month-first or year-first, where the customers' dates do not show it.")
  private @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the customers' file, if it is not Unicode.")
  private @Nullable String encoding;

  @Override
  public Integer call() throws IOException, InterruptedException {
    simulate(options.network, policyNames, options.out, options.server);
    return 0;
  }

  /** Checks the input, runs the simulation, saves its files and prints the comparison. */
  void simulate(Path network, List<String> policies, Path out, ServerOption server)
      throws IOException, InterruptedException {
    var draft = new SimulationRequest("not uploaded", policies, days, replications, seed, null);
    Network checked = InputChecks.readNetwork(network, SimulationSpec.of(draft).policies());
    if (checked.hasForecasts()) {
      InputChecks.warnOfUnknownLayouts(checked);
    }
    if (customers != null) {
      checkCustomersOptions(customers);
    }
    OutputFolder folder = OutputFolder.prepare(out);
    try (ServerConnection connection = server.connect()) {
      RetryingRestClient rest = connection.rest;
      String id = connection.uploadNetwork(network);
      String customersId = customers == null ? null : uploadCustomers(rest, id, customers);
      var request = new SimulationRequest(id, policies, days, replications, seed, customersId);
      String run = connection.startJob(ServerConnection.RUNS, request);
      connection.awaitWithProgress(run);
      folder.unzip(rest.download(run + "/results.zip"));
      ComparisonPrinter.print(
          rest.get(run + "/comparison", PolicyComparison.class), checked.hasForecasts());
      Terminal.print("Report: " + out.resolve("report.html"));
    }
  }

  private void checkCustomersOptions(Path file) throws IOException {
    TableSource.of(file, FileNotation.named(encoding, null));
    if (dateOrder != null) {
      DateOrder.named(dateOrder);
    }
    if (replications != null && replications > 1) {
      Terminal.warn("recorded customers make one replication, so --replications is ignored");
    }
  }

  private String uploadCustomers(RetryingRestClient rest, String networkId, Path file)
      throws IOException, InterruptedException {
    var query = new QueryString().add("name", file.getFileName());
    query.add("date_order", dateOrder).add("encoding", encoding);
    String path = "/simulation/v1/networks/" + networkId + "/customers" + query;
    UploadReceipt receipt = rest.upload(path, file, UploadReceipt.class);
    Terminal.warnAll(receipt.warnings());
    return receipt.id();
  }
}
