package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.intake.example.SampleFieldReports;
import org.vendplan.intake.example.SampleNetwork;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Puts a network into daily operation, updates it and stops it. */
@Singleton
public class OperationService {
  public static final String EXAMPLE_NAME = "Example";
  private static final int EXAMPLE_HISTORY_DAYS = 14;

  /** A start further from today is more likely a typing error. */
  private static final int FURTHEST_START_DAYS = 731;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject NetworkService networkService;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject MachineTransfers transfers;
  @Inject OperationQueryService queries;
  @Inject FieldRecordService records;
  @Inject DepotScheduler scheduler;
  @Inject OperationClock clock;

  /** Starts, updates or resumes an operation. What the request leaves out stays as it is. */
  public OperationStatus operate(String name, OperateRequest request) {
    return database.call(tx -> queries.status(operate(name, request, tx), tx));
  }

  /** The same for a network that is not stored yet. */
  public void operate(String name, Network network, boolean mayUpdate) {
    database.run(
        tx -> {
          if (!mayUpdate && operations.find(name, tx).isPresent()) {
            throw new ConflictException(
                "there is a network called '"
                    + name
                    + "' already; choose another name, or tick the box to update it");
          }
          operate(name, new OperateRequest(networkService.add(network, tx), null, null), tx);
        });
  }

  /** Starts a made-up operation with two weeks of sales, unless one has the example's name. */
  public void startExample() throws IOException {
    if (database.call(tx -> operations.find(EXAMPLE_NAME, tx)).isPresent()) {
      return;
    }
    try (TemporaryFolder files = TemporaryFolder.create()) {
      new SampleNetwork(40).write(files.folder());
      Network network = NetworkReader.read(files.folder()).network();
      LocalDate today = clock.today(network);
      LocalDate start = today.minusDays(EXAMPLE_HISTORY_DAYS);
      database.run(
          tx -> {
            var request =
                new OperateRequest(networkService.add(network, tx), null, start.toString());
            VendingOperation example = operate(EXAMPLE_NAME, request, tx);
            records.recordReport(example, SampleFieldReports.between(network, start, today), tx);
          });
    }
  }

  /** Ends the mornings and the books, and keeps all data. */
  public OperationStatus stop(String name) {
    return database.call(
        tx -> {
          // Read once to refuse an unknown name, and again under the lock.
          operations.lock(operations.get(name, tx).name(), tx);
          VendingOperation running = operations.get(name, tx);
          VendingOperation stopped =
              running.stopped(clock.today(networks.get(running.network(), tx)));
          operations.save(stopped, tx);
          return queries.status(stopped, tx);
        });
  }

  private VendingOperation operate(String name, OperateRequest request, Transaction tx) {
    operations.lock(OperationName.requireValid(name), tx);
    VendingOperation before = operations.find(name, tx).orElse(null);

    var problems = new InputProblems();
    String networkId =
        before == null || request.network() != null
            ? RequestChecks.required("network", request.network(), problems)
            : before.network();
    List<Policy> named =
        RequestChecks.policies(Stream.ofNullable(request.policy()).toList(), problems);
    problems.throwIfErrors();
    Policy policy = before == null || request.policy() != null ? named.get(0) : before.policy();
    Network network = networks.get(networkId, tx);
    policy.checkNetwork(network);
    LocalDate today = clock.today(network);
    LocalDate start = request.from() == null ? null : clock.parseDate(request.from(), network);
    checkStart(start, before, today);

    VendingOperation operation =
        before == null
            ? VendingOperation.begin(
                name, networkId, network, policy, requireNonNullElse(start, today))
            : before.updated(networkId, network, policy, today);
    operations.save(operation, tx);
    depots.setActive(name, network.activeDepots(), tx);
    if (before != null) {
      transfers.handOver(name, networks.get(before.network(), tx), network, today, tx);
    }
    scheduler.wakeAfterCommit(tx);
    return operation;
  }

  private static void checkStart(
      @Nullable LocalDate start, @Nullable VendingOperation before, LocalDate today) {
    if (start == null) {
      return;
    }
    if (before != null && !start.equals(before.from())) {
      String cause = "'%s' starts on %s, and that cannot change; another start needs another name";
      throw new BadInputException(InputProblem.of(cause.formatted(before.name(), before.from())));
    }
    if (before == null && Math.abs(ChronoUnit.DAYS.between(today, start)) > FURTHEST_START_DAYS) {
      throw new BadInputException(
          InputProblem.of("the start " + start + " is more than two years from today"));
    }
  }
}
