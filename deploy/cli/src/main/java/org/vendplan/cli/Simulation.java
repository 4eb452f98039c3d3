package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.job.Receipt;
import org.vendplan.domain.job.RunRequest;
import org.vendplan.domain.job.RunSpec;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.ledger.Measure;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.sales.DateOrder;
import org.vendplan.formats.table.Decimals;
import org.vendplan.formats.table.Notation;
import org.vendplan.formats.table.Sheet;

/** Runs a simulation, saves its files and prints the comparison. */
record Simulation(
    Path network,
    List<String> policies,
    int days,
    @Nullable Integer replications,
    long seed,
    @Nullable Path customers,
    @Nullable String dateOrder,
    @Nullable String encoding) {
  Simulation(
      Path network,
      List<String> policies,
      int days,
      @Nullable Integer replications,
      long seed,
      @Nullable Path customers) {
    this(network, policies, days, replications, seed, customers, null, null);
  }

  void run(ServerOption server, Path folder) throws IOException, InterruptedException {
    Inputs.network(network, RunSpec.of(request("unsent", null)).policies());
    if (customers != null) {
      Sheet.of(customers, Notation.named(encoding, null));
      if (dateOrder != null) {
        DateOrder.named(dateOrder);
      }
      if (replications != null && replications > 1) {
        Terminal.warn(
            List.of("recorded customers make one replication, so --replications is ignored"));
      }
    }
    OutputFolder out = OutputFolder.prepare(folder);
    try (Client client = server.connect()) {
      String id = client.upload(network);
      String run =
          client.run(
              Client.RUNS,
              request(id, customers == null ? null : upload(client.api(), id, customers)));
      out.unpack(client.api().download(run + "/results.zip"));
      print(client.api().get(run + "/comparison", Comparison.class));
      Terminal.result("");
      Terminal.result("Report: " + folder.resolve("report.html"));
    }
  }

  private RunRequest request(String id, @Nullable String recording) {
    return new RunRequest(id, policies, days, replications, seed, recording);
  }

  private String upload(Api api, String network, Path file)
      throws IOException, InterruptedException {
    String query =
        parameter("?name=", String.valueOf(file.getFileName()))
            + parameter("&date_order=", dateOrder)
            + parameter("&encoding=", encoding);
    Receipt receipt =
        api.upload(
            "/simulation/v1/networks/" + network + "/customers" + query, file, Receipt.class);
    Terminal.warn(receipt.warnings());
    return receipt.id();
  }

  private static String parameter(String start, @Nullable String value) {
    return value == null ? "" : start + Api.escape(value);
  }

  private static void print(Comparison comparison) {
    Outcome base = comparison.outcomes().get(0);
    int count = base.replications().size();
    Terminal.result(
        "Over "
            + Figures.count(comparison.days(), "day")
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
    for (Outcome outcome : comparison.outcomes()) {
      Function<Measure, String> mean =
          measure -> Decimals.grouped(measure.mean(outcome.replications()), 0);
      rows.add(
          List.of(
              outcome.policy().toString(),
              Figures.profit(outcome),
              mean.apply(Measure.REVENUE),
              Figures.percent(outcome.fillRate()),
              mean.apply(Measure.VISITS),
              mean.apply(Measure.KM),
              Figures.gain(outcome, base)));
    }
    Terminal.table(rows);
  }
}
