package org.vendplan.benchmarks.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.sheets.RouteTimetable;
import org.vendplan.benchmarks.field.MadeUpBusiness.Customer;
import org.vendplan.benchmarks.field.MadeUpBusiness.SitedMachine;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;

/** The made-up business's true stock and books. A planner sees only the facts that it reports. */
final class FieldWorld {
  static final double VAN_COST_PER_DAY = 180;
  static final double VAN_COST_PER_KM = 0.4;
  static final double CHANGE_COST = 1.5;

  final Map<String, MachineStock> machines = new LinkedHashMap<>();

  double profit;
  int visits;
  int lockedDoors;
  int vanDays;
  int changes;

  private List<ReportedFact> facts = new ArrayList<>();

  /** One machine's layout, its units by their time of expiry, and the customers still to come. */
  final class MachineStock {
    final SitedMachine machine;
    Map<String, Integer> layout;

    private final Map<String, Deque<LocalDateTime>> units = new HashMap<>();
    private final Map<String, Integer> expired = new HashMap<>();
    private final Deque<Customer> customers;

    private MachineStock(SitedMachine machine, List<Customer> customers) {
      this.machine = machine;
      this.customers = new ArrayDeque<>(customers);
      layout = machine.layout();
    }

    Deque<LocalDateTime> units(String product) {
      return units.computeIfAbsent(product, none -> new ArrayDeque<>());
    }

    int capacity(String product) {
      return layout.getOrDefault(product, 0) * MadeUpBusiness.DEPTH;
    }

    private void sellUntil(LocalDateTime time) {
      while (!customers.isEmpty() && !customers.getFirst().time().isAfter(time)) {
        Customer customer = customers.removeFirst();
        if (!sell(customer.first(), customer.time()) && customer.second() != null) {
          sell(customer.second(), customer.time());
        }
      }
    }

    private boolean sell(Product product, LocalDateTime time) {
      dropExpired(product, time);
      boolean sold = units(product.name()).pollFirst() != null;
      if (sold) {
        profit += product.price() - product.cost();
        facts.add(new Sale(time, machine.name(), product.name(), 1, product.price(), ""));
      }
      return sold;
    }

    private void dropExpired(Product product, LocalDateTime time) {
      Deque<LocalDateTime> left = units(product.name());
      while (!left.isEmpty() && left.getFirst().isBefore(time)) {
        left.removeFirst();
        expired.merge(product.name(), 1, Integer::sum);
        profit -= product.cost();
      }
    }

    /** Returns the units that were put in. What no longer fits goes back at no cost. */
    private int refill(Product product, int fillTo, int inVan, LocalDateTime time) {
      dropExpired(product, time);
      String name = product.name();
      Deque<LocalDateTime> left = units(name);
      int found = left.size() + requireNonNullElse(expired.remove(name), 0);
      while (left.size() > capacity(name)) {
        left.removeLast();
      }
      int removed = found - left.size();
      int filled = Math.max(0, Math.min(inVan, Math.min(fillTo, capacity(name)) - left.size()));
      LocalDateTime expiry = time.plusDays(requireNonNullElse(product.shelfLifeDays(), 10_000));
      left.addAll(Collections.nCopies(filled, expiry));
      if (found > 0 || capacity(name) > 0) {
        facts.add(new ReportedRefill(time, machine.name(), name, found, filled, removed));
      }
      return filled;
    }
  }

  private final MadeUpBusiness business;

  FieldWorld(MadeUpBusiness business, LocalDate first, LocalDate last) {
    this.business = business;
    for (SitedMachine machine : business.machines) {
      machines.put(
          machine.name(), new MachineStock(machine, business.customers(machine, first, last)));
    }
  }

  /** Fills a machine up with no van and at no cost, as the weeks before the trial do. */
  void fillUp(MachineStock stock, LocalDateTime time) {
    stock.sellUntil(time);
    business.products.forEach(
        product -> stock.refill(product, Integer.MAX_VALUE, Integer.MAX_VALUE, time));
  }

  void drive(
      DepotTerritory territory,
      int day,
      DailyDispatch dispatch,
      Map<String, LayoutProposal> newLayouts) {
    for (Route route : dispatch.routes()) {
      RouteTimetable timetable = RouteTimetable.of(route, territory, day);
      profit -= VAN_COST_PER_DAY + VAN_COST_PER_KM * timetable.km();
      vanDays++;
      List<Map<String, Integer>> loads = timetable.loadsByTrip();
      for (RouteTimetable.TimedStop stop : timetable.visits()) {
        LocalDateTime time =
            territory.timeline().localTime(PlanTimeline.startOf(day) + stop.arrival());
        visit(
            stop.stop().refill(), newLayouts.get(stop.machine()), loads.get(stop.trip() - 1), time);
      }
    }
  }

  /** Plays the date to its end, and returns all that has been reported since the last call. */
  List<ReportedFact> endDate(LocalDate date) {
    machines.values().forEach(stock -> stock.sellUntil(date.atTime(LocalTime.MAX)));
    List<ReportedFact> reported = facts;
    facts = new ArrayList<>();
    return reported;
  }

  private void visit(
      RefillOrder order,
      @Nullable LayoutProposal change,
      Map<String, Integer> van,
      LocalDateTime time) {
    MachineStock stock = requireNonNull(machines.get(order.machine()));
    if (stock.machine.isShutOn(time.toLocalDate())) {
      lockedDoors++;
      return;
    }
    visits++;
    stock.sellUntil(time);
    if (change != null) {
      int handled =
          CompartmentChange.compartmentsHandled(
              CompartmentChange.between(stock.layout, change.layout()));
      changes += handled;
      profit -= CHANGE_COST * handled;
      stock.layout = change.layout();
    }
    Map<String, Integer> levels =
        order.picks().stream().collect(toMap(PickLine::product, PickLine::fillTo));
    for (Product product : business.products) {
      int inVan = van.getOrDefault(product.name(), 0);
      van.put(
          product.name(),
          inVan - stock.refill(product, levels.getOrDefault(product.name(), 0), inVan, time));
    }
  }
}
