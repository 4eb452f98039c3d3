package org.vendplan.domain;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Closure;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Packing;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.Season;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/** Builds small networks whose figures can be checked by hand: a km takes a minute and costs 1. */
public final class NetworkFixture {
  public static final DailyHours SHIFT = new DailyHours(8 * 60, 16 * 60);

  public final List<Product> products = new ArrayList<>();
  public final List<Machine> machines = new ArrayList<>();
  public final List<VehicleType> vans = new ArrayList<>();
  public final List<Planogram> planograms = new ArrayList<>();
  public List<Substitution> substitutions = new ArrayList<>();
  public CostRates costs = new CostRates(0, 0, 0, 0);
  public double allowance = 0.3;
  public int maxInterval = 28;
  public Double reloadMinutes;
  public Double maxEmpty;
  public Packing packing;
  public Double minFill;
  public OperationSettings operationSettings;
  public AccessCalendar access;
  public Map<String, Season> categorySeasons;
  public double serviceMinutes = 10;
  public boolean telemetry;
  public DailyHours open = DailyHours.ALWAYS;
  public List<Double> dayProfile = List.of(1.0);
  public List<Double> weekProfile = Collections.nCopies(7, 1.0);
  public List<DayOfWeek> workingDays = List.of(DayOfWeek.values());
  private final Map<List<String>, Double> roads = new LinkedHashMap<>();

  public NetworkFixture product(String name, double price, double cost) {
    products.add(new Product(name, price, cost, "", null, null));
    return this;
  }

  /** Takes a demand for each product so far, and the present service time, hours and telemetry. */
  public NetworkFixture machine(
      String name, double x, double y, int compartments, int depth, double... demand) {
    Map<String, Double> means = new TreeMap<>();
    IntStream.range(0, demand.length).forEach(i -> means.put(products.get(i).name(), demand[i]));
    machines.add(
        new Machine(
            name,
            new Location(x, y),
            "D",
            compartments,
            depth,
            serviceMinutes,
            open,
            telemetry,
            means,
            null));
    return this;
  }

  /** Gives the last machine these slots, and makes what they hold its planogram. */
  public NetworkFixture slots(MachineSlot... slots) {
    Machine machine = machines.remove(machines.size() - 1).withSlots(List.of(slots));
    machines.add(machine);
    planograms.add(new Planogram(machine.name(), machine.slotLayout().compartments(), 0, 1));
    return this;
  }

  /** Gives the last machine these terms. */
  public NetworkFixture terms(MachineTerms terms) {
    machines.add(machines.remove(machines.size() - 1).withTerms(terms));
    return this;
  }

  public static MachineSlot slot(String code, String product, int capacity) {
    return new MachineSlot(code, product, capacity, false, null, null, "", null, false);
  }

  /** Gives the machines so far a forecast with the present profiles, no season and no error. */
  public NetworkFixture withExactForecasts() {
    var forecast =
        new MachineForecast(
            LocalDate.of(2026, 1, 4), dayProfile, weekProfile, Season.FLAT, 0, 0, 0, Map.of(), 0);
    machines.replaceAll(machine -> machine.withForecast(machine.demand(), forecast));
    return this;
  }

  public NetworkFixture substitution(String product, String substitute, double share) {
    substitutions.add(new Substitution(product, substitute, share, null));
    return this;
  }

  public NetworkFixture van(String name, int capacity, double costPerDay, Integer count) {
    vans.add(new VehicleType(name, "D", capacity, costPerDay, 1, count, SHIFT));
    return this;
  }

  /** A negative length means no way. */
  public NetworkFixture road(String from, String to, double km) {
    roads.put(List.of(from, to), km);
    return this;
  }

  /** Shuts a machine from one day of the plan to another, both included. */
  public NetworkFixture shut(String machine, int firstDay, int lastDay) {
    LocalDate dayZero = LocalDate.of(2026, 1, 4);
    var closure = new Closure(dayZero.plusDays(firstDay), dayZero.plusDays(lastDay), false);
    access = new AccessCalendar(List.of(), Map.of(), Map.of(machine, List.of(closure)), Map.of());
    return this;
  }

  public NetworkFixture weekdaysOnly() {
    workingDays = List.of(DayOfWeek.values()).subList(0, 5);
    return this;
  }

  /** Day 1 is Monday, 5 January 2026, from 08:00. */
  public Network network() {
    WeeklyRhythm rhythm =
        new WeeklyRhythm(
            "UTC", LocalDate.of(2026, 1, 5), SHIFT.start(), dayProfile, weekProfile, workingDays);
    List<String> places = roads.keySet().stream().flatMap(List::stream).distinct().toList();
    double[] km = roads.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new Network(
        new NetworkSettings(
            "",
            rhythm,
            costs,
            allowance,
            maxInterval,
            reloadMinutes,
            60,
            1.3,
            0.5,
            operationSettings,
            maxEmpty,
            packing,
            minFill),
        false,
        List.of(new Depot("D", new Location(0, 0), null)),
        List.copyOf(machines),
        List.copyOf(products),
        vans.isEmpty()
            ? List.of(new VehicleType("van", "D", 1000, 100, 1, null, SHIFT))
            : List.copyOf(vans),
        substitutions,
        new RoadDistances(
            places,
            roads.keySet().stream().mapToInt(pair -> places.indexOf(pair.get(0))).toArray(),
            roads.keySet().stream().mapToInt(pair -> places.indexOf(pair.get(1))).toArray(),
            km,
            km),
        List.copyOf(planograms),
        null,
        access,
        categorySeasons);
  }

  public DepotTerritory territory() {
    return new DepotTerritory(network(), "D");
  }

  /** Fills an empty machine with this many units of the product "cola". */
  public static RefillOrder refill(String machine, int units) {
    return new RefillOrder(machine, List.of(new PickLine("cola", 0, units, units)));
  }
}
