package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.api.UploadReceipt;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.value.NumberFormats;

/** Runs a simulation, saves its files and prints the comparison. */
record SimulationRunner(
    Path network,
    List<String> policies,
    int days,
    @Nullable Integer replications,
    long seed,
    @Nullable Path customers,
    @Nullable String dateOrder,
    @Nullable String encoding) {
  SimulationRunner(
      Path network,
      List<String> policies,
      int days,
      @Nullable Integer replications,
      long seed,
      @Nullable Path customers) {
    this(network, policies, days, replications, seed, customers, null, null);
  }

  void run(ServerOption server, Path folder) throws IOException, InterruptedException {
    InputChecks.network(network, SimulationSpec.of(request("unsent", null)).policies());
    if (customers != null) {
      TableSource.of(customers, FileNotation.named(encoding, null));
      if (dateOrder != null) {
        DateOrder.named(dateOrder);
      }
      if (replications != null && replications > 1) {
        Terminal.warn(
            List.of("recorded customers make one replication, so --replications is ignored"));
      }
    }
    OutputFolder out = OutputFolder.prepare(folder);
    try (ServerConnection client = server.connect()) {
      String id = client.upload(network);
      String run =
          client.run(
              ServerConnection.RUNS,
              request(id, customers == null ? null : upload(client.api(), id, customers)));
      out.unpack(client.api().download(run + "/results.zip"));
      print(client.api().get(run + "/comparison", PolicyComparison.class));
      Terminal.result("");
      Terminal.result("Report: " + folder.resolve("report.html"));
    }
  }

  private SimulationRequest request(String id, @Nullable String recording) {
    return new SimulationRequest(id, policies, days, replications, seed, recording);
  }

  private String upload(RetryingRestClient api, String network, Path file)
      throws IOException, InterruptedException {
    String query =
        parameter("?name=", String.valueOf(file.getFileName()))
            + parameter("&date_order=", dateOrder)
            + parameter("&encoding=", encoding);
    UploadReceipt receipt =
        api.upload(
            "/simulation/v1/networks/" + network + "/customers" + query, file, UploadReceipt.class);
    Terminal.warn(receipt.warnings());
    return receipt.id();
  }

  private static String parameter(String start, @Nullable String value) {
    return value == null ? "" : start + RetryingRestClient.escape(value);
  }

  private static void print(PolicyComparison comparison) {
    PolicyOutcome base = comparison.outcomes().get(0);
    int count = base.replications().size();
    Terminal.result(
        "Over "
            + FigureFormats.count(comparison.days(), "day")
            + (comparison.currency().isEmpty() ? "" : ", in " + comparison.currency())
            + (count == 1
                ? ""
                : "; means of " + count + " replications, with 95% confidence intervals"));
    Terminal.result("");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "policy",
            "profit",
            "revenue",
            "fill rate",
            "visits",
            "km",
            comparison.outcomes().size() > 1 ? "gain over " + base.policy() : ""));
    for (PolicyOutcome outcome : comparison.outcomes()) {
      Function<LedgerColumn, String> mean =
          measure -> NumberFormats.grouped(measure.mean(outcome.replications()), 0);
      rows.add(
          List.of(
              outcome.policy().toString(),
              FigureFormats.profit(outcome),
              mean.apply(LedgerColumn.REVENUE),
              FigureFormats.percent(outcome.fillRate()),
              mean.apply(LedgerColumn.VISITS),
              mean.apply(LedgerColumn.KM),
              FigureFormats.gain(outcome, base)));
    }
    Terminal.table(rows);
  }
}
