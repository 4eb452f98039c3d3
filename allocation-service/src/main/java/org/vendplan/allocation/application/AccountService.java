package org.vendplan.allocation.application;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.accounts.MachineAccounts;
import org.vendplan.allocation.operation.accounts.SiteStatements;
import org.vendplan.allocation.operation.depot.DepotBookkeeper;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.MachineAccount;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.domain.ledger.SiteStatement;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Gives an operation's books by machine, product and site, and checks its cash. A period is from
 * its start to today, unless dates are given. Each depot is read in a transaction of its own, so
 * that a large operation holds no connection for long.
 */
@Singleton
public class AccountService {
  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject JournalRepository journals;
  @Inject LedgerRepository ledgers;
  @Inject DayRepository days;
  @Inject RemovedMachineRepository removedMachines;
  @Inject OperationClock clock;

  /** The days of an operation that are asked for, and have been booked. */
  public record BookedPeriod(
      VendingOperation operation,
      Network network,
      LocalDate today,
      LocalDate first,
      LocalDate last) {

    public String currency() {
      return network.settings().currency();
    }
  }

  public BookedPeriod period(String name, @Nullable LocalDate from, @Nullable LocalDate to) {
    if (from != null && to != null && from.isAfter(to)) {
      throw new BadInputException(InputProblem.of("from " + from + " is after to " + to));
    }
    return database.call(
        tx -> {
          VendingOperation operation = operations.get(name, tx);
          Network network = networks.get(operation.network(), tx);
          LocalDate today = clock.today(network);
          // A depot further east may be a day ahead.
          LocalDate end = requireNonNullElse(operation.until(), today.plusDays(1));
          return new BookedPeriod(
              operation,
              network,
              today,
              Collections.max(
                  List.of(operation.from(), requireNonNullElse(from, operation.from()))),
              Collections.min(List.of(end, requireNonNullElse(to, end))));
        });
  }

  /** The machine that earns least comes first. */
  public List<MachineAccount> byMachine(BookedPeriod period) {
    var accounts = new MachineAccounts(period.operation, sites(period));
    forEachDepot(
        period,
        (depotId, tx) -> {
          Map<Integer, DayRouteCosts> routes =
              days.routeCosts(depotId, period.operation.dayOf(period.first), tx).stream()
                  .collect(toMap(DayRouteCosts::day, costs -> costs));
          ledgers
              .days(depotId, period.first, period.last, tx)
              .forEach(
                  (date, day) -> accounts.add(date, day, routes.get(period.operation.dayOf(date))));
        });
    return accounts.accounts();
  }

  /** The product that earns most comes first. */
  public List<ProductAccount> byProduct(BookedPeriod period) {
    Map<String, ProductAccount> accounts = new TreeMap<>();
    fromJournals(
            period,
            (bookkeeper, removed, lookup) ->
                bookkeeper.bookProducts(removed, lookup, period.first, period.last).values())
        .forEach(account -> accounts.merge(account.product(), account, ProductAccount::plus));
    return accounts.values().stream()
        .sorted(comparingDouble(account -> -account.margin()))
        .toList();
  }

  public List<SiteStatement> statements(BookedPeriod period) {
    var statements = new SiteStatements(period.operation, sites(period));
    forEachDepot(
        period,
        (depotId, tx) ->
            ledgers.days(depotId, period.first, period.last, tx).forEach(statements::add));
    return statements.statements();
  }

  /** In order of time. */
  public List<CashCheck> cash(BookedPeriod period) {
    return fromJournals(
            period,
            (bookkeeper, removed, lookup) ->
                bookkeeper.checkCash(removed, lookup, period.first, period.last))
        .stream()
        .sorted(comparing(CashCheck::time).thenComparing(CashCheck::machine))
        .toList();
  }

  private interface JournalQuery<T> {
    Collection<T> ask(
        DepotBookkeeper bookkeeper, List<RemovedMachine> removed, JournalLookup journals);
  }

  /** Each machine is asked of once, at the depot that has it now. */
  private <T> List<T> fromJournals(BookedPeriod period, JournalQuery<T> query) {
    String name = period.operation.name();
    List<T> answers = new ArrayList<>();
    List<RemovedMachine> removed = database.call(tx -> removedMachines.of(name, tx));
    int routesFrom = period.operation.dayOf(period.first) - DepotBookkeeper.CORRECTION_DAYS;
    for (String depotId :
        period.first.isAfter(period.last)
            ? List.<String>of()
            : database.call(tx -> depots.activeIds(name, tx))) {
      database.run(
          tx ->
              depots
                  .find(depotId, tx)
                  .flatMap(OperatedDepot::state)
                  .ifPresent(
                      state -> {
                        String depot = state.territory().depot().name();
                        List<RemovedMachine> kept =
                            removed.stream().filter(gone -> gone.isKeptBy(depot, state)).toList();
                        List<DayRouteCosts> formerRoutes =
                            state.formerDepotsWith(kept).stream()
                                .flatMap(
                                    former ->
                                        days
                                            .routeCosts(
                                                OperatedDepot.id(name, former), routesFrom, tx)
                                            .stream())
                                .toList();
                        var bookkeeper =
                            new DepotBookkeeper(
                                period.operation,
                                state,
                                new DepotClock(state.territory(), clock.now()),
                                days.routeCosts(depotId, routesFrom, tx),
                                formerRoutes);
                        answers.addAll(query.ask(bookkeeper, kept, journals.of(name, tx)));
                      }));
    }
    return answers;
  }

  private void forEachDepot(BookedPeriod period, BiConsumer<String, Transaction> work) {
    for (String depotId : database.call(tx -> depots.allIds(period.operation.name(), tx))) {
      database.run(tx -> work.accept(depotId, tx));
    }
  }

  /** A machine without a site is a site of its own. */
  private Function<String, String> sites(BookedPeriod period) {
    Map<String, String> sites = new HashMap<>();
    Stream<Machine> removed =
        database.call(tx -> removedMachines.of(period.operation.name(), tx)).stream()
            .map(RemovedMachine::machine);
    Stream.concat(removed, period.network.machines().stream())
        .forEach(
            machine ->
                sites.put(machine.name(), requireNonNullElse(machine.site(), machine.name())));
    return machine -> sites.getOrDefault(machine, machine);
  }
}
