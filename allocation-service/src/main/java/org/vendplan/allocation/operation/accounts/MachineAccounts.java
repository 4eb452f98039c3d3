package org.vendplan.allocation.operation.accounts;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MachineAccount;

/** Adds up an operation's booked days by machine. */
public final class MachineAccounts {
  private final VendingOperation operation;
  private final Function<String, String> siteOf;
  private final Map<String, MachineAccount> byMachine = new TreeMap<>();

  public MachineAccounts(VendingOperation operation, Function<String, String> siteOf) {
    this.operation = operation;
    this.siteOf = siteOf;
  }

  /** {@code routes} are those that were issued for the day; null for none. */
  public void add(LocalDate date, DepotDayLedger day, @Nullable DayRouteCosts routes) {
    Map<String, Double> shares = routes == null ? Map.of() : sharesOfTransport(day, routes);
    Set<String> machines = new TreeSet<>(day.machines().keySet());
    machines.addAll(shares.keySet());
    for (String machine : machines) {
      Ledger own = day.machines().getOrDefault(machine, Ledger.EMPTY);
      double share = shares.getOrDefault(machine, 0.0);
      Ledger vans = day.vans();
      var transport =
          new Ledger(
              0,
              0,
              0,
              0,
              share * vans.transportFixed(),
              share * vans.transportVariable(),
              0,
              0,
              0,
              0,
              0,
              0,
              share * vans.km());
      double commission = own.revenue() * operation.termsOf(machine, date).commission();
      byMachine.merge(
          machine,
          new MachineAccount(machine, siteOf.apply(machine), own.plus(transport), commission),
          MachineAccount::plus);
    }
  }

  /** The machine that earns least comes first. */
  public List<MachineAccount> accounts() {
    return byMachine.values().stream()
        .sorted(comparingDouble(account -> account.ledger().profit()))
        .toList();
  }

  /** The stops that were visited share their route's cost equally. The shares add up to 1. */
  private static Map<String, Double> sharesOfTransport(DepotDayLedger day, DayRouteCosts routes) {
    Predicate<String> wasVisited =
        machine -> day.machines().getOrDefault(machine, Ledger.EMPTY).visits() > 0;
    // A visited machine that has changed depot since is booked there, and then all stops share.
    boolean anyKnown =
        routes.drives().stream().flatMap(route -> route.machines().stream()).anyMatch(wasVisited);
    Map<String, Double> weights = new TreeMap<>();
    for (DayRouteCosts.RouteCost route : routes.drives()) {
      List<String> visited =
          route.machines().stream()
              .filter(machine -> !anyKnown || wasVisited.test(machine))
              .toList();
      // The km keep the weights above 0 where vans cost nothing.
      double cost =
          route.cost().transportFixed()
              + route.cost().transportVariable()
              + 1e-9 * (1 + route.cost().km());
      visited.forEach(machine -> weights.merge(machine, cost / visited.size(), Double::sum));
    }
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    weights.replaceAll((machine, weight) -> weight / total);
    return weights;
  }
}
