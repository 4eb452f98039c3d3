package org.vendplan.allocation.web;

import jakarta.inject.Singleton;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vendplan.allocation.messaging.Operator;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DepotState;
import org.vendplan.allocation.store.DayRow;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.allocation.store.Handovers;
import org.vendplan.allocation.store.Now;
import org.vendplan.allocation.store.Operations;
import org.vendplan.allocation.store.Overviews;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.job.Requests;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Pins;
import org.vendplan.domain.operation.OperateRequest;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.json.Digest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/** What users can do to an operation as a whole. */
@Singleton
class Desk {
  static final String OPERATIONS = "/allocation/v1/operations";

  static final String PAGES = "/allocation/console/{operation}/";

  /** Further from today, a start is more likely a slip of the keyboard. */
  private static final int FURTHEST_START_DAYS = 731;

  private final Networks networks;
  private final Operator operator;
  private final Now now;

  private final Outbox outbox;

  Desk(Networks networks, Operator operator, Now now, Outbox outbox) {
    this.outbox = outbox;
    this.networks = networks;
    this.operator = operator;
    this.now = now;
  }

  static Business operation(String name, Transaction tx) {
    return Operations.find(name, tx)
        .orElseThrow(
            () -> {
              List<String> names = Operations.names(tx);
              return new NotFoundException(
                  "there is no operation '"
                      + name
                      + "'; "
                      + (names.isEmpty()
                          ? "start one with 'vendplan operate'"
                          : "there are: " + String.join(", ", names)));
            });
  }

  Network network(Business operation, Transaction tx) {
    return networks.find(operation.network(), tx).orElseThrow();
  }

  /** Stores a checked network, tells the other services of it, and returns its id. */
  String add(Network network, Transaction tx) {
    NetworkChecked event = new NetworkChecked(Digest.of(Json.write(network)), network);
    networks.handle(event, tx);
    outbox.publish(event, tx);
    return event.id();
  }

  /** The depot's next step brings its books up to date, and asks for new visit days if need be. */
  void pin(Business operation, Machine machine, Pins pins, Transaction tx) {
    DepotRow depot = DepotRow.lock(DepotRow.id(operation.name(), machine.depot()), tx);
    DepotState state =
        depot
            .state()
            .filter(own -> own.machines().containsKey(machine.name()))
            .orElseThrow(() -> new ClientErrorException("the machine has no plan yet", 409))
            .pin(machine.name(), pins);
    depot.keep(state, depot.overview().withProposalsOf(state));
    depot.sleepUntil(Instant.EPOCH);
    tx.update(depot);
    DayRow.outdatePreviews(depot.id(), tx);
    operator.nudge(tx);
  }

  static Frame frame(String title, String tab, Business operation, boolean live) {
    return new Frame(title, tab, operation.name(), operation.network(), live);
  }

  Business operate(String name, OperateRequest request, Transaction tx) {
    Operations.lock(OperationName.checked(name), tx);
    Optional<Business> before = Operations.find(name, tx);
    Problems problems = new Problems();
    String id =
        Requests.required(
            "network",
            request.network() == null
                ? before.map(Business::network).orElse(null)
                : request.network(),
            problems);
    List<Policy> named = Requests.policies(Stream.ofNullable(request.policy()).toList(), problems);
    problems.refuseIfAny();
    Policy policy =
        request.policy() == null
            ? before.map(Business::policy).orElse(Policy.PROFIT)
            : named.get(0);
    Network network =
        networks
            .find(id, tx)
            .orElseThrow(() -> new NotFoundException("there is no network '" + id + "'"));
    policy.check(network);
    LocalDate today = now.today(network);
    LocalDate from =
        request.from() == null
            ? before.map(Business::from).orElse(today)
            : Dates.named(request.from(), today);
    if (before.isPresent() && !from.equals(before.get().from())) {
      throw new BadInputException(
          Problem.of(
              "'"
                  + name
                  + "' starts on "
                  + before.get().from()
                  + ", and that cannot change; another start needs another name"));
    }
    if (before.isEmpty() && Math.abs(ChronoUnit.DAYS.between(today, from)) > FURTHEST_START_DAYS) {
      throw new BadInputException(
          Problem.of("the start " + from + " is more than two years from today"));
    }
    Business operation =
        before
            .map(known -> known.restated(id, network, policy, today))
            .orElseGet(() -> Business.begin(name, id, network, policy, from));
    Operations.save(operation, tx);
    Operations.enlist(name, network.activeDepots(), tx);
    before.ifPresent(known -> Handovers.note(name, network(known, tx), network, today, tx));
    operator.nudge(tx);
    return operation;
  }

  Business stop(String name, Transaction tx) {
    Operations.lock(operation(name, tx).name(), tx);
    Business running = operation(name, tx);
    Business stopped = running.stopped(now.today(network(running, tx)));
    Operations.save(stopped, tx);
    return stopped;
  }

  static List<Proposal> proposals(String name, Transaction tx) {
    return Overviews.of(operation(name, tx).name(), tx).stream()
        .flatMap(overview -> overview.proposals().stream())
        .sorted(Comparator.comparingDouble(proposal -> -proposal.gainPerDay()))
        .toList();
  }

  /** All or none: a proposal that newer demand has replaced is refused. */
  static void accept(String name, Set<String> ids, Transaction tx) {
    Set<String> unknown = new TreeSet<>(ids);
    for (DepotRow seen : DepotRow.all(operation(name, tx).name(), tx)) {
      if (seen.overview().proposals().stream().map(Proposal::id).anyMatch(ids::contains)) {
        DepotRow depot = DepotRow.lock(seen.id(), tx);
        depot.overview().proposals().forEach(proposal -> unknown.remove(proposal.id()));
        DepotState state = depot.state().orElseThrow().accept(ids);
        depot.keep(state, depot.overview().withProposalsOf(state));
        tx.update(depot);
        DayRow.outdatePreviews(depot.id(), tx);
      }
    }
    if (!unknown.isEmpty()) {
      throw new ClientErrorException(
          "the proposal '"
              + unknown.iterator().next()
              + "' is not open; newer demand may have replaced it",
          409);
    }
  }
}
