package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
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

  @Option(
      names = "--delete",
      description = "Removes a stopped operation, with its journal, routes and ledger.")
  private boolean delete;

  @Option(
      names = "--dry-run",
      description = "Says what an update would add, remove and rename, and changes nothing.")
  private boolean dryRun;

  @Option(
      names = "--if-version",
      paramLabel = "N",
      description = "Refuses if that is no longer the last version that changes prints.")
  private @Nullable Integer version;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    checkFlags();
    List<Policy> policies = InputChecks.parsePolicies(Stream.ofNullable(policy).toList());
    List<String> withoutLayout =
        network == null
            ? List.of()
            : InputChecks.readNetwork(network, policies).machinesWithoutLayout();
    try (ServerConnection connection = server.connect()) {
      var operation = new OperationClient(connection.rest, name);
      connection.rest.changeOnlyVersion(version);
      if (delete) {
        connection.rest.delete(operation.path());
        Terminal.print("'" + name + "' is deleted.");
        return 0;
      }
      if (stop) {
        connection.rest.post(operation.path() + "/stop", Map.of(), OperationStatus.class);
        Terminal.print("'" + name + "' is stopped.");
        return 0;
      }
      String networkId = network == null ? null : connection.uploadNetwork(network);
      var request = new OperateRequest(networkId, policy, from == null ? null : from.toString());
      boolean isUpdate =
          List.of(connection.rest.get(OperationClient.ALL, String[].class)).contains(name);
      if (dryRun) {
        NetworkChanges changes =
            connection.rest.post(
                operation.path() + "/update-preview", request, NetworkChanges.class);
        print(changes);
        Terminal.print(
            changes.inWords().isEmpty()
                ? "No machine or product would be added, removed or renamed."
                : "Nothing was changed.");
        return 0;
      }
      OperationStatus started =
          connection.rest.put(operation.path(), request, OperationStatus.class);
      // A new operation adds everything, which tells nothing.
      Optional.ofNullable(started.changes())
          .filter(changes -> isUpdate)
          .ifPresent(OperateCommand::print);
      OperationStatus status = operation.awaitUpToDate("Planning");
      Terminal.warnAll(status.warnings());
      if (!withoutLayout.isEmpty()) {
        Terminal.warn(
            "there is no planogram.csv or slots.csv for "
                + FigureFormats.count(withoutLayout.size(), "machine")
                + ", so each machine is taken to have its first plan's layout, which is not"
                + " today's; 'vendplan machines' lists them: "
                + FigureFormats.firstNames(withoutLayout));
      }
      Terminal.print(
          "'%s' runs from %s under the policy %s.", name, status.from(), status.policy());
      operation.mentionOpenProposals();
    }
    return 0;
  }

  private void checkFlags() {
    if ((stop || delete)
        && (network != null || policy != null || from != null || dryRun || stop == delete)) {
      throw InputChecks.badInput((stop ? "--stop" : "--delete") + " takes only --name");
    }
  }

  private static void print(NetworkChanges changes) {
    changes.inWords().forEach(line -> Terminal.print("The update " + line + "."));
    Terminal.warnAll(changes.warnings());
  }
}
