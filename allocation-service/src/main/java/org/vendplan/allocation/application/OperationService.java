package org.vendplan.allocation.application;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.store.MachineTransferStore;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.allocation.store.Overviews;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** What users can do to an operation as a whole. */
@Singleton
public class OperationService {
  public static final String OPERATIONS = "/allocation/v1/operations";

  public static final String PAGES = "/allocation/console/{operation}/";

  /** Further from today, a start is more likely a slip of the keyboard. */
  private static final int FURTHEST_START_DAYS = 731;

  private final NetworkCatalog networks;
  private final DepotScheduler operator;
  private final OperationClock now;

  private final Outbox outbox;

  OperationService(
      NetworkCatalog networks, DepotScheduler operator, OperationClock now, Outbox outbox) {
    this.outbox = outbox;
    this.networks = networks;
    this.operator = operator;
    this.now = now;
  }

  public static VendingOperation operation(String name, Transaction tx) {
    return OperationStore.find(name, tx)
        .orElseThrow(
            () -> {
              List<String> names = OperationStore.names(tx);
              return new ResourceNotFoundException(
                  "there is no operation '"
                      + name
                      + "'; "
                      + (names.isEmpty()
                          ? "start one with 'vendplan operate'"
                          : "there are: " + String.join(", ", names)));
            });
  }

  public Network network(VendingOperation operation, Transaction tx) {
    return networks.find(operation.network(), tx).orElseThrow();
  }

  /** Stores a checked network, tells the other services of it, and returns its id. */
  public String add(Network network, Transaction tx) {
    NetworkChecked event = new NetworkChecked(ContentDigest.of(Json.write(network)), network);
    networks.add(event, tx);
    outbox.publish(event, tx);
    return event.id();
  }

  /** The depot's next step brings its books up to date, and asks for new visit days if need be. */
  public void pin(VendingOperation operation, Machine machine, PinnedChoices pins, Transaction tx) {
    OperatedDepot depot =
        OperatedDepot.lock(OperatedDepot.id(operation.name(), machine.depot()), tx);
    DepotState state =
        depot
            .state()
            .filter(own -> own.machines().containsKey(machine.name()))
            .orElseThrow(() -> new ConflictException("the machine has no plan yet"))
            .pin(machine.name(), pins);
    depot.keep(state, depot.overview().withProposalsOf(state));
    depot.sleepUntil(Instant.EPOCH);
    tx.update(depot);
    DispatchDay.outdatePreviews(depot.id(), tx);
    operator.nudge(tx);
  }

  public static PageFrame frame(
      String title, String tab, VendingOperation operation, boolean live) {
    return new PageFrame(title, tab, operation.name(), operation.network(), live);
  }

  public VendingOperation operate(String name, OperateRequest request, Transaction tx) {
    OperationStore.lock(OperationName.requireValid(name), tx);
    Optional<VendingOperation> before = OperationStore.find(name, tx);
    InputProblems problems = new InputProblems();
    String id =
        RequestChecks.required(
            "network",
            request.network() == null
                ? before.map(VendingOperation::network).orElse(null)
                : request.network(),
            problems);
    List<Policy> named =
        RequestChecks.policies(Stream.ofNullable(request.policy()).toList(), problems);
    problems.throwIfErrors();
    Policy policy =
        request.policy() == null
            ? before.map(VendingOperation::policy).orElse(Policy.PROFIT)
            : named.get(0);
    Network network =
        networks
            .find(id, tx)
            .orElseThrow(() -> new ResourceNotFoundException("there is no network '" + id + "'"));
    policy.checkNetwork(network);
    LocalDate today = now.today(network);
    LocalDate from =
        request.from() == null
            ? before.map(VendingOperation::from).orElse(today)
            : RequestDates.named(request.from(), today);
    if (before.isPresent() && !from.equals(before.get().from())) {
      throw new BadInputException(
          InputProblem.of(
              "'"
                  + name
                  + "' starts on "
                  + before.get().from()
                  + ", and that cannot change; another start needs another name"));
    }
    if (before.isEmpty() && Math.abs(ChronoUnit.DAYS.between(today, from)) > FURTHEST_START_DAYS) {
      throw new BadInputException(
          InputProblem.of("the start " + from + " is more than two years from today"));
    }
    VendingOperation operation =
        before
            .map(known -> known.restated(id, network, policy, today))
            .orElseGet(() -> VendingOperation.begin(name, id, network, policy, from));
    OperationStore.save(operation, tx);
    OperationStore.enlist(name, network.activeDepots(), tx);
    before.ifPresent(
        known -> MachineTransferStore.note(name, network(known, tx), network, today, tx));
    operator.nudge(tx);
    return operation;
  }

  public VendingOperation stop(String name, Transaction tx) {
    OperationStore.lock(operation(name, tx).name(), tx);
    VendingOperation running = operation(name, tx);
    VendingOperation stopped = running.stopped(now.today(network(running, tx)));
    OperationStore.save(stopped, tx);
    return stopped;
  }

  public static List<LayoutProposal> proposals(String name, Transaction tx) {
    return Overviews.of(operation(name, tx).name(), tx).stream()
        .flatMap(overview -> overview.proposals().stream())
        .sorted(Comparator.comparingDouble(proposal -> -proposal.gainPerDay()))
        .toList();
  }

  /** All or none: a proposal that newer demand has replaced is refused. */
  public static void accept(String name, Set<String> ids, Transaction tx) {
    Set<String> unknown = new TreeSet<>(ids);
    for (OperatedDepot seen : OperatedDepot.all(operation(name, tx).name(), tx)) {
      if (seen.overview().proposals().stream().map(LayoutProposal::id).anyMatch(ids::contains)) {
        OperatedDepot depot = OperatedDepot.lock(seen.id(), tx);
        depot.overview().proposals().forEach(proposal -> unknown.remove(proposal.id()));
        DepotState state = depot.state().orElseThrow().accept(ids);
        depot.keep(state, depot.overview().withProposalsOf(state));
        tx.update(depot);
        DispatchDay.outdatePreviews(depot.id(), tx);
      }
    }
    if (!unknown.isEmpty()) {
      throw new ConflictException(
          "the proposal '"
              + unknown.iterator().next()
              + "' is not open; newer demand may have replaced it");
    }
  }
}
