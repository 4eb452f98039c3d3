package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.domain.plan.Policy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description = "Plans a network's layouts and visits, and writes OUT/POLICY/plan.csv.")
final class PlanCommand implements Callable<Integer> {
  @Mixin private NetworkJobOptions options;

  @Option(
      names = "--policy",
      split = ",",
      defaultValue = "profit",
      paramLabel = "POLICY",
      description = "profit, current, paper or yang.")
  private List<String> policyNames;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Policy> policies = InputChecks.parsePolicies(policyNames);
    InputChecks.readNetwork(options.network, policies);
    OutputFolder folder = OutputFolder.prepare(options.out);
    try (ServerConnection connection = options.server.connect()) {
      String networkId = connection.uploadNetwork(options.network);
      for (Policy policy : policies) {
        var request = new PlanRequest(networkId, policy.toString());
        String job = connection.startJob("/allocation/v1/plans", request);
        connection.awaitWithProgress(job);
        for (String file :
            policy == Policy.PROFIT ? List.of("plan.csv", "outlook.csv") : List.of("plan.csv")) {
          byte[] csv = Files.readAllBytes(connection.rest.download(job + "/" + file));
          Terminal.print("Wrote " + folder.save(policy + "/" + file, csv));
        }
      }
    }
    return 0;
  }
}
