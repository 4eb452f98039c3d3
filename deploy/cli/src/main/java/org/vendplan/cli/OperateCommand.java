package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "operate", description = "Puts a network into daily operation, or updates it.")
final class OperateCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NETWORK",
      arity = "0..1",
      description = "A folder, a zip of it, or a workbook. An update may leave it out.")
  private @Nullable Path network;

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "What the other commands call the operation.")
  private String name;

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "profit, current, paper or yang (default: profit; an update keeps the policy).")
  private @Nullable String policy;

  @Option(names = "--from", paramLabel = "DATE", description = "The first day (default: today).")
  private @Nullable LocalDate from;

  @Option(
      names = "--stop",
      description = "Stops the mornings and keeps the data. Operating again resumes them.")
  private boolean stop;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    if (stop && (network != null || policy != null || from != null)) {
      throw InputChecks.badInput("--stop takes only --name");
    }
    List<Policy> policies = InputChecks.parsePolicies(Stream.ofNullable(policy).toList());
    boolean lacksPlanograms =
        network != null && InputChecks.readNetwork(network, policies).planograms().isEmpty();
    try (ServerConnection connection = server.connect()) {
      var operation = new OperationClient(connection.rest, name);
      if (stop) {
        connection.rest.post(operation.path() + "/stop", Map.of(), OperationStatus.class);
        Terminal.print("'" + name + "' is stopped.");
        return 0;
      }
      String networkId = network == null ? null : connection.uploadNetwork(network);
      var request = new OperateRequest(networkId, policy, from == null ? null : from.toString());
      connection.rest.put(operation.path(), request, OperationStatus.class);
      OperationStatus status = operation.awaitUpToDate("Planning");
      Terminal.warnAll(status.warnings());
      if (lacksPlanograms) {
        Terminal.warn(
            "there is no planogram.csv, so each machine is taken to have its first plan's"
                + " layout; 'vendplan machines' lists them");
      }
      Terminal.print(
          "'%s' runs from %s under the policy %s.", name, status.from(), status.policy());
      operation.mentionOpenProposals();
    }
    return 0;
  }
}
