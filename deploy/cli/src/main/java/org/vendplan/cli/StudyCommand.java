package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.vendplan.cli.study.PaperExperiments;
import org.vendplan.cli.study.StudyHtmlReport;
import org.vendplan.cli.study.StudyTables;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.example.PaperExampleNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Redoes the paper's comparison and its four sensitivity sweeps.")
final class StudyCommand implements Callable<Integer> {
  /** Runs under way at once, so that one's planning overlaps another's days. */
  private static final int AT_ONCE = 3;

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
    InputChecks.within("--machines", machines, new NumberRange(1, 1000));
    SimulationSpec.of(request("unsent", List.of()));
    OutputFolder folder = OutputFolder.prepare(out);
    PaperExperiments study = new PaperExperiments(machines, seed);
    try (ServerConnection client = server.connect();
        ProgressDisplay progress = new ProgressDisplay()) {
      runAll(study, client, progress);
      progress.finish();
    }
    String basis =
        FigureFormats.count(machines, "machine")
            + " over "
            + FigureFormats.count(days, "day")
            + "; means of "
            + FigureFormats.count(replications, "replication")
            + (replications > 1 ? ", with 95% confidence intervals." : ".");
    folder.save("study.csv", new ByteArrayInputStream(new StudyTables(study).csv()));
    Path page =
        folder.save(
            "study.html",
            new ByteArrayInputStream(StudyHtmlReport.of(study, basis).getBytes(UTF_8)));
    Terminal.result(basis);
    Terminal.table(new StudyTables(study).table5());
    Terminal.result("Report: " + page);
    return 0;
  }

  private void runAll(PaperExperiments study, ServerConnection client, ProgressDisplay progress)
      throws IOException, InterruptedException {
    List<Map.Entry<PaperExampleNetwork, List<Policy>>> runs = List.copyOf(study.runs().entrySet());
    List<String> jobs = new ArrayList<>();
    for (int done = 0; done < runs.size(); done++) {
      progress.show("running " + runs.size() + " experiments", done, runs.size());
      while (jobs.size() < Math.min(runs.size(), done + AT_ONCE)) {
        Path network = out.resolve("networks").resolve(String.valueOf(jobs.size() + 1));
        runs.get(jobs.size()).getKey().write(network);
        SimulationRequest request =
            request(client.upload(network), runs.get(jobs.size()).getValue());
        jobs.add(
            client.started(
                ServerConnection.RUNS,
                client.api().post(ServerConnection.RUNS, request, JobStatus.class)));
      }
      client.await(jobs.get(done), status -> {});
      study.add(
          runs.get(done).getKey(),
          client.api().get(jobs.get(done) + "/comparison", PolicyComparison.class));
    }
  }

  private SimulationRequest request(String network, List<Policy> policies) {
    return new SimulationRequest(
        network, policies.stream().map(Policy::toString).toList(), days, replications, seed, null);
  }
}
