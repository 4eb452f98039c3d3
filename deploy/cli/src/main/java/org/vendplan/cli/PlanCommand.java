package org.vendplan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.domain.plan.Policy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = "Plans a network's layouts and visits, and writes OUT/POLICY/plan.csv.")
final class PlanCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = "A folder, a zip of it, or a workbook.")
  private Path network;

  @Option(
      names = "--policy",
      split = ",",
      defaultValue = "profit",
      paramLabel = "POLICY",
      description = "profit, current, paper or yang.")
  private List<String> names;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The folder for the results.")
  private Path out;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Policy> policies = InputChecks.policies(names);
    InputChecks.network(network, policies);
    OutputFolder folder = OutputFolder.prepare(out);
    try (ServerConnection client = server.connect()) {
      String id = client.upload(network);
      for (Policy policy : policies) {
        String job = client.run("/allocation/v1/plans", new PlanRequest(id, policy.toString()));
        for (String file :
            policy == Policy.PROFIT ? List.of("plan.csv", "outlook.csv") : List.of("plan.csv")) {
          try (InputStream csv = client.api().download(job + "/" + file)) {
            Terminal.result("Wrote " + folder.save(policy + "/" + file, csv));
          }
        }
      }
    }
    return 0;
  }
}
