package org.vendplan.domain.network;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One depot with its machines and vans: the part of a network that is planned on its own. */
public final class DepotTerritory {
  private static final double MINUTES_TO_CHANGE_A_COMPARTMENT = 3;
  private static final int FURTHEST_VISIT_DAYS = 731;

  private final Network network;
  private final Depot depot;
  private final PlanTimeline timeline;
  private final List<MachineMarket> markets;
  private final List<VehicleType> vehicles;
  private final Map<String, Integer> indexByMachine = new HashMap<>();
  private final Map<String, Planogram> planogramByMachine = new HashMap<>();
  private final Map<String, PlanTimeline> timelineByMachine = new ConcurrentHashMap<>();

  private @Nullable DepotTerritory usualWeeks;

  public DepotTerritory(Network network, String name) {
    this.network = network;
    var named = network.depots().stream().filter(d -> d.name().equals(name)).findFirst();
    depot = named.orElseThrow(() -> notFound("the network", "depot", name));
    timeline = new PlanTimeline(network.settings().rhythm(), this::vansRestOn, null);
    var machines = network.machines().stream().filter(machine -> machine.depot().equals(name));
    markets = machines.map(new MachineMarketBuilder(network)::build).toList();
    var vans = network.vehicles().stream().filter(van -> van.depot().equals(name));
    vehicles = vans.filter(van -> van.available() > 0).toList();
    network.planograms().forEach(today -> planogramByMachine.put(today.machine(), today));
    markets.forEach(market -> indexByMachine.put(market.machine().name(), indexByMachine.size()));
  }

  public Network network() {
    return network;
  }

  public NetworkSettings settings() {
    return network.settings();
  }

  public Depot depot() {
    return depot;
  }

  /** The depot's days. A machine's customers follow {@link #timelineOf} that machine. */
  public PlanTimeline timeline() {
    return timeline;
  }

  /** The same days, with demand by the machine's own profiles, season and closures. */
  public PlanTimeline timelineOf(Machine machine) {
    MachineForecast forecast = machine.forecast();
    if (forecast == null && network.access() == null) {
      return timeline;
    }
    WeeklyRhythm shared = settings().rhythm();
    WeeklyRhythm rhythm = forecast == null ? shared : shared.withProfilesOf(forecast);
    Season season = forecast == null ? Season.FLAT : forecast.season();
    ToDoubleFunction<LocalDate> factor =
        date -> network.accessCalendar().sellsOn(machine.name(), date) ? season.factorOn(date) : 0;
    return timelineByMachine.computeIfAbsent(
        machine.name(), name -> new PlanTimeline(rhythm, this::vansRestOn, factor));
  }

  /** Whether vans drive on this day, and the machine's door is open to them. */
  public boolean canVisit(Machine machine, int day) {
    AccessCalendar access = network.accessCalendar();
    return timeline.isWorkingDay(day)
        && !access.isClosedOn(machine.name(), timeline.date(day))
        && (!access.hours().containsKey(machine.name())
            || hoursUsedOn(machine, day).filter(hours -> minutesInShift(hours) >= 0).isPresent());
  }

  /** A machine's market with each product's demand in its category's season on this day. */
  public MachineMarket inSeason(MachineMarket market, int day) {
    if (network.categorySeasons() == null) {
      return market;
    }
    Map<String, Double> factors = new HashMap<>();
    for (Product product : network.products()) {
      factors.put(
          product.name(), network.seasonOf(product.category()).factorOn(timeline.date(day)));
    }
    return market.withDemandTimes(i -> requireNonNull(factors.get(market.products().get(i))));
  }

  /**
   * Today's layout, with which a machine begins a simulation and from which changes cost money.
   * Empty where the planogram lacks the machine, or where it has stated demand, no slots and no
   * known stock: it then begins as planned.
   */
  public Optional<Map<String, Integer>> startingLayout(Machine machine) {
    return planogramOf(machine)
        .filter(today -> machine.forecast() != null || machine.hasSlots() || today.stock() != null)
        .map(Planogram::compartments)
        .filter(layout -> !layout.isEmpty());
  }

  public Optional<KnownStock> knownStock(Machine machine) {
    return planogramOf(machine).map(Planogram::stock);
  }

  /**
   * The units with which a machine that has a starting layout begins: those known, or else all that
   * it holds.
   */
  public Optional<Map<String, Integer>> startingStock(Machine machine) {
    MachineMarket market = market(machine.name());
    return knownStock(machine)
        .map(KnownStock::units)
        .or(
            () ->
                startingLayout(machine)
                    .map(layout -> market.byName(market.capacityOf(market.byIndex(layout)))));
  }

  /** What it costs to give a compartment to another product: as stated, or 3 minutes of a van. */
  public double changeCost() {
    Double stated = settings().operationSettings().changeCost();
    return stated != null ? stated : MINUTES_TO_CHANGE_A_COMPARTMENT * vanCostPerMinute();
  }

  public double vanCostPerMinute() {
    return vehicles.stream()
        .mapToDouble(van -> van.costPerDay() / van.shift().length())
        .average()
        .orElse(0);
  }

  /** One for each machine, in the order of the machines' file. */
  public List<MachineMarket> markets() {
    return markets;
  }

  /** The machines that need a plan. */
  public Stream<MachineMarket> marketsWithDemand() {
    return markets.stream().filter(market -> market.machine().totalDemand() > 0);
  }

  public List<VehicleType> vehicles() {
    return vehicles;
  }

  /** The same territory with at most so many vans of each type that is named. */
  public DepotTerritory withFleetLimits(Map<String, Integer> limits) {
    var vans = vehicles.stream().map(van -> van.limitedTo(limits)).toList();
    return new DepotTerritory(
        network.with(network.machines(), vans, network.roads()), depot.name());
  }

  /** The same territory with other machines. */
  public DepotTerritory withMachines(List<Machine> machines) {
    return new DepotTerritory(network.withMachines(machines), depot.name());
  }

  /** Without the closures and holidays that interrupt a repeating calendar, for planning one. */
  public synchronized DepotTerritory inUsualWeeks() {
    if (usualWeeks == null) {
      boolean interrupted = network.access() != null && !network.needsRollingHorizon();
      usualWeeks = interrupted ? new DepotTerritory(network.inUsualWeeks(), depot.name()) : this;
    }
    return usualWeeks;
  }

  public boolean hasMachine(String machine) {
    return indexByMachine.containsKey(machine);
  }

  /** The machine's index in {@link #markets()}. */
  public int indexOf(String machine) {
    Integer index = indexByMachine.get(machine);
    if (index == null) {
      throw notFound("depot '" + depot.name() + "'", "machine", machine);
    }
    return index;
  }

  public MachineMarket market(String machine) {
    return markets.get(indexOf(machine));
  }

  public VehicleType vehicle(String name) {
    var named = vehicles.stream().filter(van -> van.name().equals(name)).findFirst();
    return named.orElseThrow(() -> notFound("depot '" + depot.name() + "'", "van", name));
  }

  /** Whether demand, working days or pinned visit days tell weekdays apart. */
  public boolean dependsOnWeekday() {
    return !timeline.isEveryDayAlike()
        || markets.stream().anyMatch(market -> market.machine().pinsOrNone().days() != null);
  }

  /** The first day from this one on for a planned visit; two years on, if there is none before. */
  public int firstVisitDayFrom(Machine machine, int day) {
    List<DayOfWeek> pinned = machine.pinsOrNone().days();
    int next = day;
    while (next < day + FURTHEST_VISIT_DAYS
        && !(canVisit(machine, next)
            && (pinned == null || pinned.contains(timeline.date(next).getDayOfWeek())))) {
      next++;
    }
    return next;
  }

  /** When a van may begin its service at the machine on this day. */
  public TimeWindow openingWindow(Machine machine, int day) {
    return timeline.openingWindow(
        hoursUsedOn(machine, day).orElse(machine.open()), workingHours().to());
  }

  /** Of a day's opening hours, routes use those that overlap most with the vans' shifts. */
  public Optional<DailyHours> hoursUsedOn(Machine machine, int day) {
    return network.accessCalendar().hoursOn(machine, timeline.date(day)).stream()
        .max(comparingDouble(this::minutesInShift));
  }

  /** From the first shift's start to the last one's end. */
  public TimeWindow workingHours() {
    return vehicles.stream()
        .map(timeline::shiftWindow)
        .reduce((a, b) -> new TimeWindow(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
        .orElse(new TimeWindow(0, DailyHours.MINUTES_PER_DAY));
  }

  /** In units; unbounded where the depot has no van. */
  public int largestVanCapacity() {
    return vehicles.stream().mapToInt(VehicleType::capacity).max().orElse(Integer.MAX_VALUE);
  }

  private Optional<Planogram> planogramOf(Machine machine) {
    return Optional.ofNullable(planogramByMachine.get(machine.name()));
  }

  /** Negative for hours that lie outside all shifts. */
  private double minutesInShift(DailyHours hours) {
    TimeWindow shifts = workingHours();
    TimeWindow open = timeline.openingWindow(hours, shifts.to());
    return Math.min(open.to(), shifts.to()) - Math.max(open.from(), shifts.from());
  }

  private boolean vansRestOn(LocalDate date) {
    return network.accessCalendar().vansRestOn(depot.name(), date);
  }

  private static IllegalArgumentException notFound(String owner, String kind, String name) {
    return new IllegalArgumentException(owner + " has no " + kind + " '" + name + "'");
  }
}
