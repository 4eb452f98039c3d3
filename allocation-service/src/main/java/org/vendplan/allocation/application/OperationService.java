package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.intake.example.SampleFieldReports;
import org.vendplan.intake.example.SampleNetwork;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.runtime.rest.TemporaryFolder;

/** Puts a network into daily operation, updates, stops and deletes it. */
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
  @Inject NetworkUpdateService updates;
  @Inject JournalService journal;
  @Inject VersionedChangeLog log;
  @Inject PlanJobLifecycle jobs;
  @Inject Outbox outbox;
  @Inject OperationQueryService queries;
  @Inject FieldRecordService records;
  @Inject DepotScheduler scheduler;
  @Inject OperationClock clock;

  /** A request with its gaps filled in, and checked. {@code before} is null for a new operation. */
  private record CheckedRequest(
      @Nullable VendingOperation before,
      VendingOperation after,
      NetworkDifference update,
      LocalDate today) {}

  /** Starts, updates or resumes an operation. What the request leaves out stays as it is. */
  public OperationStatus operate(String name, OperateRequest request, Caller caller) {
    return database.call(
        tx -> {
          CheckedRequest made = operate(name, request, caller, tx);
          return queries.status(made.after, tx).with(made.update.changes());
        });
  }

  /** What that would add, remove and rename. It changes nothing. */
  public NetworkChanges preview(String name, OperateRequest request) {
    return database.call(
        tx -> check(OperationName.requireValid(name), request, tx).update.changes());
  }

  /** Whether an operation has this name. */
  public boolean exists(String name) {
    return database.call(tx -> operations.find(name, tx)).isPresent();
  }

  /** Starts a made-up operation with two weeks of sales, unless one has the example's name. */
  public void startExample(Caller caller) throws IOException {
    if (exists(EXAMPLE_NAME)) {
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
            operate(EXAMPLE_NAME, request, caller, tx);
            records.recordReport(
                EXAMPLE_NAME,
                SampleFieldReports.between(network, start, today),
                "made-up records",
                caller,
                tx);
          });
    }
  }

  /** Ends the mornings and the books, and keeps all data. */
  public OperationStatus stop(String name, Caller caller) {
    return database.call(
        tx -> {
          VendingOperation running = journal.lock(log.begin(name, caller, tx).name(), tx);
          VendingOperation stopped =
              running.stopped(clock.today(networks.get(running.network(), tx)));
          operations.save(stopped, tx);
          if (running.isRunning()) {
            log.add(name, caller, "stopped it", tx);
          }
          return queries.status(stopped, tx);
        });
  }

  /** Removes a stopped operation with its journal, its routes and its ledger. */
  public void delete(String name, Caller caller) {
    database.run(
        tx -> {
          if (log.begin(name, caller, tx).isRunning()) {
            throw new BadInputException(
                InputProblem.of("'" + name + "' is running; stop it first"));
          }
          operations.lock(name, tx);
          for (String id : depots.allIds(name, tx)) {
            OperatedDepot depot = depots.lock(id, tx);
            depot.pendingPlan().ifPresent(pending -> jobs.cancel(pending.plan().job(), tx));
            outbox.publish(
                new LedgerPosted(name, depot.name(), depot.nextEdition(), List.of(), true), tx);
            depots.save(depot, tx);
          }
          operations.delete(name, tx);
        });
  }

  private CheckedRequest operate(
      String name, OperateRequest request, Caller caller, Transaction tx) {
    log.beginWithAnyName(OperationName.requireValid(name), caller, tx);
    if (operations.find(name, tx).isPresent()) {
      journal.lock(name, tx);
    }
    CheckedRequest checked = check(name, request, tx);
    VendingOperation before = checked.before;
    VendingOperation after = checked.after;
    operations.save(after, tx);
    if (before == null || before.network().equals(after.network())) {
      depots.setActive(name, checked.update.after().activeDepots(), tx);
    } else {
      updates.apply(before, after, checked.update, checked.today, tx);
    }
    if (!after.equals(before)) {
      log.add(name, caller, inWords(checked), tx);
    }
    scheduler.wakeAfterCommit(tx);
    return checked;
  }

  private CheckedRequest check(String name, OperateRequest request, Transaction tx) {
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
    LocalDate start =
        request.from() == null ? null : OperationClock.parseDate(request.from(), today);
    checkStart(start, before, today);

    if (before == null) {
      var begun =
          VendingOperation.begin(
              name, networkId, network, policy, requireNonNullElse(start, today));
      return new CheckedRequest(null, begun, NetworkDifference.toFirst(network), today);
    }
    NetworkDifference update = updates.compare(before, network, tx);
    return new CheckedRequest(
        before, before.updated(networkId, update, policy, today), update, today);
  }

  private static String inWords(CheckedRequest made) {
    VendingOperation before = made.before;
    if (before == null) {
      return "started it under the policy " + made.after.policy();
    }
    List<String> parts = new ArrayList<>();
    if (!before.isRunning()) {
      parts.add("resumed it");
    }
    if (before.policy() != made.after.policy()) {
      parts.add("chose the policy " + made.after.policy());
    }
    if (!before.network().equals(made.after.network())) {
      List<String> changes = made.update.changes().inWords();
      parts.add(
          "uploaded a network" + (changes.isEmpty() ? "" : " that " + String.join("; ", changes)));
    }
    return String.join(", and ", parts);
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
