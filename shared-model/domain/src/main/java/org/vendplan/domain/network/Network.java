package org.vendplan.domain.network;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An operator's depots, machines, products and vans, checked. An edit makes another network.
 *
 * @param geographic whether locations are in degrees, and not in km on a plane
 * @param substitutions null where customers choose within the category, in proportion to demand
 * @param selections null where the network has neither selections nor serial numbers
 * @param access null where it has no closures, weekday hours or holidays
 * @param categorySeasons by product category, on top of each machine's season; null without any
 * @param renames those of renames.csv; null without that file
 */
public record Network(
    NetworkSettings settings,
    boolean geographic,
    List<Depot> depots,
    List<Machine> machines,
    List<Product> products,
    List<VehicleType> vehicles,
    @Nullable List<Substitution> substitutions,
    RoadDistances roads,
    List<Planogram> planograms,
    @Nullable SelectionMapping selections,
    @Nullable AccessCalendar access,
    @Nullable Map<String, Season> categorySeasons,
    @Nullable List<Rename> renames) {
  /** One without renames. Only a network that is read from files has them, and no copy of it. */
  public Network(
      NetworkSettings settings,
      boolean geographic,
      List<Depot> depots,
      List<Machine> machines,
      List<Product> products,
      List<VehicleType> vehicles,
      @Nullable List<Substitution> substitutions,
      RoadDistances roads,
      List<Planogram> planograms,
      @Nullable SelectionMapping selections,
      @Nullable AccessCalendar access,
      @Nullable Map<String, Season> categorySeasons) {
    this(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections,
        access,
        categorySeasons,
        null);
  }

  /** One with no closures, hours, holidays or seasons. */
  public Network(
      NetworkSettings settings,
      boolean geographic,
      List<Depot> depots,
      List<Machine> machines,
      List<Product> products,
      List<VehicleType> vehicles,
      @Nullable List<Substitution> substitutions,
      RoadDistances roads,
      List<Planogram> planograms,
      @Nullable SelectionMapping selections) {
    this(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections,
        null,
        null);
  }

  public AccessCalendar accessCalendar() {
    return access == null ? AccessCalendar.ALWAYS_OPEN : access;
  }

  public Map<String, Product> productsByName() {
    Map<String, Product> byName = new HashMap<>();
    products.forEach(product -> byName.put(product.name(), product));
    return byName;
  }

  /** As a picker walks: by bin, and those without one last, as they are listed. */
  public List<Product> productsInWarehouseOrder() {
    return products.stream()
        .sorted(comparing(Product::bin, Comparator.nullsLast(NaturalOrder.OF_CODES)))
        .toList();
  }

  public Season seasonOf(String category) {
    return categorySeasons == null
        ? Season.FLAT
        : categorySeasons.getOrDefault(category, Season.FLAT);
  }

  /** Whether one week's customers can differ from the next one's. */
  public boolean variesByDate() {
    return access != null || hasForecasts();
  }

  /** Whether no repeating calendar of visits can fit. Closures and holidays only interrupt one. */
  public boolean needsRollingHorizon() {
    return hasForecasts() || !accessCalendar().hours().isEmpty();
  }

  /** The same with no closures or holidays. */
  Network inUsualWeeks() {
    return new Network(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections,
        null,
        categorySeasons);
  }

  public boolean hasSlots() {
    return machines.stream().anyMatch(Machine::hasSlots);
  }

  /** Whether some demand is forecast from records, with errors, and not stated. */
  public boolean hasForecasts() {
    return machines.stream().anyMatch(machine -> machine.forecast() != null);
  }

  /**
   * The product that a machine sells under a selection number: that of its slot of that number, or
   * else as selections.csv says.
   */
  public Optional<String> productAt(Machine machine, String selection) {
    String code = SelectionMapping.normalize(selection);
    return machine.slotsOrNone().stream()
        .filter(slot -> SelectionMapping.normalize(slot.code()).equals(code))
        .findFirst()
        .map(slot -> machine.slotLayout().productIn(slot))
        .or(() -> productAt(machine.name(), selection));
  }

  /** The same by selections.csv alone. */
  public Optional<String> productAt(String machine, String selection) {
    return selections == null ? Optional.empty() : selections.productAt(machine, selection);
  }

  /** The machines of which nothing tells what they hold today. */
  public List<String> machinesWithoutLayout() {
    Set<String> known =
        planograms.stream()
            .filter(today -> !today.compartments().isEmpty())
            .map(Planogram::machine)
            .collect(toSet());
    return machines.stream().map(Machine::name).filter(name -> !known.contains(name)).toList();
  }

  public Network withMachines(List<Machine> machines) {
    return with(machines, vehicles, roads);
  }

  public Network withCategorySeasons(@Nullable Map<String, Season> seasons) {
    return new Network(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections,
        access,
        seasons);
  }

  public Network withRenames(@Nullable List<Rename> stated) {
    return new Network(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections,
        access,
        categorySeasons,
        stated);
  }

  public Network withRoads(RoadDistances roads) {
    return with(machines, vehicles, roads);
  }

  Network with(List<Machine> machines, List<VehicleType> vehicles, RoadDistances roads) {
    return new Network(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections,
        access,
        categorySeasons);
  }

  public ZoneId zoneOf(String depot) {
    var named = depots.stream().filter(candidate -> candidate.name().equals(depot)).findFirst();
    return ZoneId.of(named.map(Depot::timeZone).orElse(settings.rhythm().timeZone()));
  }

  /** One depot as a network of its own, in its time zone and with this date as day 1. */
  public Network forDepot(String depot, LocalDate start) {
    var served = machines.stream().filter(machine -> machine.depot().equals(depot)).toList();
    Set<String> names = served.stream().map(Machine::name).collect(toSet());
    Predicate<Substitution> applies = row -> row.machine() == null || names.contains(row.machine());
    return new Network(
        settings.withRhythm(settings.rhythm().startingOn(start, zoneOf(depot))),
        geographic,
        depots.stream().filter(candidate -> candidate.name().equals(depot)).toList(),
        served,
        products,
        vehicles.stream().filter(van -> van.depot().equals(depot)).toList(),
        substitutions == null ? null : substitutions.stream().filter(applies).toList(),
        roads.restrictedTo(place -> place.equals(depot) || names.contains(place)),
        planograms.stream().filter(planogram -> names.contains(planogram.machine())).toList(),
        selections == null ? null : selections.restrictedTo(names),
        access,
        categorySeasons);
  }

  /** The depots that serve a machine, in the order of their file. */
  public List<String> activeDepots() {
    Set<String> used = machines.stream().map(Machine::depot).collect(toSet());
    return depots.stream().map(Depot::name).filter(used::contains).toList();
  }
}
