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
import org.vendplan.domain.network.Costs;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rhythm;
import org.vendplan.domain.network.Roads;
import org.vendplan.domain.network.Settings;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.plan.Pick;
import org.vendplan.domain.plan.Refill;

/** Builds small networks whose figures can be checked by hand: a km takes a minute and costs 1. */
public final class Fixture {
  public static final Hours SHIFT = new Hours(8 * 60, 16 * 60);

  public final List<Product> products = new ArrayList<>();
  public final List<Machine> machines = new ArrayList<>();
  public final List<Vehicle> vans = new ArrayList<>();
  public final List<Planogram> planograms = new ArrayList<>();
  public List<Substitution> substitutions = new ArrayList<>();
  public Costs costs = new Costs(0, 0, 0, 0);
  public double allowance = 0.3;
  public int maxInterval = 28;
  public Double reloadMinutes;
  public double serviceMinutes = 10;
  public boolean telemetry;
  public Hours open = Hours.ALWAYS;
  public List<Double> dayProfile = List.of(1.0);
  public List<Double> weekProfile = Collections.nCopies(7, 1.0);
  public List<DayOfWeek> workingDays = List.of(DayOfWeek.values());
  private final Map<List<String>, Double> roads = new LinkedHashMap<>();

  public Fixture product(String name, double price, double cost) {
    products.add(new Product(name, price, cost, "", null, null));
    return this;
  }

  /** Takes a demand for each product so far, and the present service time, hours and telemetry. */
  public Fixture machine(
      String name, double x, double y, int compartments, int depth, double... demand) {
    Map<String, Double> means = new TreeMap<>();
    IntStream.range(0, demand.length).forEach(i -> means.put(products.get(i).name(), demand[i]));
    machines.add(
        new Machine(
            name,
            new Place(x, y),
            "D",
            compartments,
            depth,
            serviceMinutes,
            open,
            telemetry,
            means));
    return this;
  }

  public Fixture switching(String product, String substitute, double share) {
    substitutions.add(new Substitution(product, substitute, share, null));
    return this;
  }

  public Fixture van(String name, int capacity, double costPerDay, Integer count) {
    vans.add(new Vehicle(name, "D", capacity, costPerDay, 1, count, SHIFT));
    return this;
  }

  /** A negative length means no way. */
  public Fixture road(String from, String to, double km) {
    roads.put(List.of(from, to), km);
    return this;
  }

  public Fixture weekdaysOnly() {
    workingDays = List.of(DayOfWeek.values()).subList(0, 5);
    return this;
  }

  /** Day 1 is Monday, 5 January 2026, from 08:00. */
  public Network network() {
    Rhythm rhythm =
        new Rhythm(
            "UTC", LocalDate.of(2026, 1, 5), SHIFT.start(), dayProfile, weekProfile, workingDays);
    List<String> places = roads.keySet().stream().flatMap(List::stream).distinct().toList();
    double[] km = roads.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new Network(
        new Settings("", rhythm, costs, allowance, maxInterval, reloadMinutes, 60, 1.3, 0.5),
        false,
        List.of(new Depot("D", new Place(0, 0))),
        List.copyOf(machines),
        List.copyOf(products),
        vans.isEmpty()
            ? List.of(new Vehicle("van", "D", 1000, 100, 1, null, SHIFT))
            : List.copyOf(vans),
        substitutions,
        new Roads(
            places,
            roads.keySet().stream().mapToInt(pair -> places.indexOf(pair.get(0))).toArray(),
            roads.keySet().stream().mapToInt(pair -> places.indexOf(pair.get(1))).toArray(),
            km,
            km),
        List.copyOf(planograms));
  }

  public Territory territory() {
    return new Territory(network(), "D");
  }

  /** Fills an empty machine with this many units of the product "cola". */
  public static Refill refill(String machine, int units) {
    return new Refill(machine, List.of(new Pick("cola", 0, units, units)));
  }
}
