package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.DemandAndStockReview;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.StockCurve;
import org.vendplan.allocation.operation.depot.StockoutRisk;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Tells how an operation and its machines stand. It changes nothing. */
@Singleton
public class OperationQueryService {
  private static final int USUAL_SALES_DAYS = 28;
  private static final int MAX_SALES_DAYS = 92;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject JournalRepository journals;
  @Inject LedgerRepository ledgers;
  @Inject DayRepository days;
  @Inject ChangeRepository changes;
  @Inject Outbox outbox;
  @Inject OperationClock clock;

  /** An operation, with the overviews of the depots that have a plan. */
  public record NetworkOverview(
      OperationStatus status, Network network, List<DepotOverview> depots) {}

  /** What a depot knows of one machine. The plan is null for one that is not worth stocking. */
  public record MachineDetails(
      DepotOverview overview,
      DepotTerritory territory,
      MachineLayoutsAndPins setup,
      @Nullable MachinePlan plan,
      StockCurve stock) {}

  public List<String> names() {
    return database.call(operations::names);
  }

  public VendingOperation get(String name) {
    return database.call(tx -> operations.get(name, tx));
  }

  /** It does not count as busy with reports that came after {@code asOf}; null stands for now. */
  public OperationStatus status(String name, @Nullable Instant asOf) {
    return database.call(tx -> status(operations.get(name, tx), asOf, true, tx));
  }

  /** A page would wait for ever for programs' reports, so they do not count as busy. */
  public OperationStatus statusForPage(String name) {
    return database.call(tx -> status(operations.get(name, tx), null, false, tx));
  }

  public NetworkOverview overview(String name) {
    OperationStatus status = statusForPage(name);
    return database.call(
        tx ->
            new NetworkOverview(
                status, networks.get(status.network(), tx), depots.overviews(name, tx)));
  }

  public int version(String name) {
    return database.call(tx -> changes.version(operations.get(name, tx).name(), tx));
  }

  /** The latest first, from below the given version. */
  public List<OperationChange> changes(String name, int before, int limit) {
    return database.call(tx -> changes.latest(operations.get(name, tx).name(), before, limit, tx));
  }

  public List<MachineStatus> machines(String name) {
    return database.call(tx -> depots.overviews(operations.get(name, tx).name(), tx)).stream()
        .flatMap(depot -> depot.machines().stream())
        .toList();
  }

  /** Expected beside actual sales. Without dates, those of the four weeks up to today. */
  public List<MachineDaySales> sales(
      String name, @Nullable LocalDate from, @Nullable LocalDate to) {
    return database.call(
        tx -> {
          VendingOperation operation = operations.get(name, tx);
          ZoneId zone =
              ZoneId.of(networks.get(operation.network(), tx).settings().rhythm().timeZone());
          LocalDate last = requireNonNullElse(to, LocalDate.ofInstant(clock.now(), zone));
          LocalDate first = requireNonNullElse(from, last.minusDays(USUAL_SALES_DAYS - 1));
          if (first.isAfter(last) || !first.plusDays(MAX_SALES_DAYS).isAfter(last)) {
            throw new BadInputException(
                InputProblem.of(
                    "from %s to %s must be 1 to %d days".formatted(first, last, MAX_SALES_DAYS)));
          }
          return ledgers.machineSales(operation.name(), first, last, tx);
        });
  }

  /** A machine as the operator's files state it. */
  public Machine machine(String operation, String name) {
    return database
        .call(tx -> networks.get(operations.get(operation, tx).network(), tx))
        .machines()
        .stream()
        .filter(machine -> machine.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new ResourceNotFoundException("there is no machine '" + name + "'"));
  }

  /** Empty until its depot has planned it. The stock curve sums the products that are shown. */
  public Optional<MachineDetails> details(
      String operation, Machine machine, Predicate<String> shown) {
    String name = machine.name();
    return database.call(
        tx -> {
          OperatedDepot depot =
              depots.find(OperatedDepot.id(operation, machine.depot()), tx).orElseThrow();
          DepotOverview overview = depot.overview();
          DepotPlanState state = depot.state().orElse(null);
          if (state == null
              || overview.machines().stream().noneMatch(known -> known.machine().equals(name))) {
            return Optional.empty();
          }
          DepotTerritory territory = state.territory();
          var time = new DepotClock(territory, clock.now());
          var review =
              new DemandAndStockReview(
                  journals.of(operation, tx), time, days.recentRouteCosts(depot.id(), time, tx));
          MachineHistory history = review.history(state, territory, name, time.now());
          StockoutRisk risk = requireNonNull(overview.risksByMachine().get(name));
          StockCurve stock = StockCurve.of(state, territory, history, time, risk, shown);
          return Optional.of(
              new MachineDetails(
                  overview, territory, state.setupOf(name), state.plans().get(name), stock));
        });
  }

  OperationStatus status(VendingOperation operation, Transaction tx) {
    return status(operation, null, true, tx);
  }

  private OperationStatus status(
      VendingOperation operation,
      @Nullable Instant asOf,
      boolean withDelayedReports,
      Transaction tx) {
    String name = operation.name();
    int version = changes.version(name, tx);
    Instant time = asOf == null ? depots.databaseTime(tx) : asOf;
    boolean busy = depots.isBusy(operation, time, withDelayedReports, tx);
    List<DepotOverview> settled = busy ? List.of() : depots.overviews(name, tx);
    return new OperationStatus(
        name,
        operation.network(),
        operation.policy(),
        operation.from(),
        operation.isRunning(),
        busy,
        time,
        depots.firstFailure(name, tx).orElse(null),
        settled.stream().flatMap(depot -> depot.warnings().stream()).toList(),
        outbox.isHeldUp(tx),
        version,
        null);
  }
}
