package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.cli.study.PaperExperiments;
import org.vendplan.cli.study.StudyHtmlReport;
import org.vendplan.cli.study.StudyTables;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberRange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Redoes the paper's comparison and its four sensitivity sweeps.")
final class StudyCommand implements Callable<Integer> {
  /** Several, so that one run's planning overlaps another's simulated days. */
  private static final int CONCURRENT_RUNS = 3;

  private enum Subject {
    PAPER
  }

  @SuppressWarnings("UnusedVariable") // There is one subject, and picocli refuses any other.
  @Parameters(paramLabel = "paper", description = "The study to redo.")
  private Subject subject;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The folder for the results.")
  private Path out;

  @Option(names = "--machines", paramLabel = "N", description = "Machines in each network.")
  private int machines = 80;

  @Option(names = "--days", paramLabel = "N", description = "Days to simulate.")
  private int days = 90;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Runs with different customers.")
  private int replications = 3;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Chooses the networks and the customers.")
  private long seed = 1;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    InputChecks.requireWithin("--machines", machines, new NumberRange(1, 1000));
    SimulationSpec.of(request("not uploaded", List.of()));
    OutputFolder folder = OutputFolder.prepare(out);
    var study = new PaperExperiments(machines, seed);
    try (ServerConnection connection = server.connect();
        var progress = new ProgressDisplay()) {
      runAll(study, connection, progress);
      progress.finish();
    }
    String caption =
        String.format(
            "%s over %s; means of %s%s.",
            FigureFormats.count(machines, "machine"),
            FigureFormats.count(days, "day"),
            FigureFormats.count(replications, "replication"),
            replications > 1 ? ", with 95% confidence intervals" : "");
    folder.save("study.csv", new StudyTables(study).csv());
    Path report = folder.save("study.html", StudyHtmlReport.render(study, caption).getBytes(UTF_8));
    Terminal.print(caption);
    Terminal.printTable(new StudyTables(study).table5());
    Terminal.print("Report: " + report);
    return 0;
  }

  private void runAll(PaperExperiments study, ServerConnection connection, ProgressDisplay progress)
      throws IOException, InterruptedException {
    var runs = List.copyOf(study.policiesByNetwork().entrySet());
    List<String> jobs = new ArrayList<>();
    for (int done = 0; done < runs.size(); done++) {
      progress.show("running " + runs.size() + " experiments", done, runs.size());
      while (jobs.size() < Math.min(runs.size(), done + CONCURRENT_RUNS)) {
        var next = runs.get(jobs.size());
        Path network = out.resolve("networks/" + (jobs.size() + 1));
        next.getKey().write(network);
        SimulationRequest request = request(connection.uploadNetwork(network), next.getValue());
        jobs.add(connection.startJob(ServerConnection.RUNS, request));
      }
      connection.await(jobs.get(done), status -> {});
      var comparison = connection.rest.get(jobs.get(done) + "/comparison", PolicyComparison.class);
      study.addResult(runs.get(done).getKey(), comparison);
    }
  }

  private SimulationRequest request(String networkId, List<Policy> policies) {
    List<String> names = policies.stream().map(Policy::toString).toList();
    return new SimulationRequest(networkId, names, days, replications, seed, null);
  }
}
