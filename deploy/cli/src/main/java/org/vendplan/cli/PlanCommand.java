package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.domain.network.Network;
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
    Network network = InputChecks.readNetwork(options.network, policies);
    InputChecks.warnOfUnknownLayouts(network);
    OutputFolder folder = OutputFolder.prepare(options.out);
    try (ServerConnection connection = options.server.connect()) {
      String networkId = connection.uploadNetwork(options.network);
      for (Policy policy : policies) {
        var request = new PlanRequest(networkId, policy.toString());
        String job = connection.startJob("/allocation/v1/plans", request);
        connection.awaitWithProgress(job);
        List<String> files = new ArrayList<>(List.of("plan.csv"));
        files.addAll(policy == Policy.PROFIT ? List.of("outlook.csv") : List.of());
        files.addAll(network.hasSlots() ? List.of("slot-plan.csv") : List.of());
        for (String file : files) {
          byte[] csv = Files.readAllBytes(connection.rest.download(job + "/" + file));
          Terminal.print("Wrote " + folder.save(policy + "/" + file, csv));
        }
      }
    }
    return 0;
  }
}
