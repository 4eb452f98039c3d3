package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One depot with its machines and vans: the part of a network that is planned on its own. */
public final class DepotTerritory {
  private final Network network;
  private final Depot depot;
  private final PlanTimeline timeline;
  private final List<MachineMarket> markets;
  private final List<VehicleType> vehicles;
  private final Map<String, Integer> indexByMachine = new HashMap<>();

  public DepotTerritory(Network network, String name) {
    this.network = network;
    var named = network.depots().stream().filter(d -> d.name().equals(name)).findFirst();
    depot = named.orElseThrow(() -> notFound("the network", "depot", name));
    timeline = new PlanTimeline(network.settings().rhythm());
    var machines = network.machines().stream().filter(machine -> machine.depot().equals(name));
    markets = machines.map(new MachineMarketBuilder(network)::build).toList();
    var vans = network.vehicles().stream().filter(van -> van.depot().equals(name));
    vehicles = vans.filter(van -> van.available() > 0).toList();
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

  public PlanTimeline timeline() {
    return timeline;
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

  /** The first day from this one on that the machine may have a planned visit. */
  public int firstVisitDayFrom(Machine machine, int day) {
    List<DayOfWeek> pinned = machine.pinsOrNone().days();
    int next = timeline.firstWorkingDayFrom(day);
    while (pinned != null && !pinned.contains(timeline.date(next).getDayOfWeek())) {
      next++;
    }
    return next;
  }

  /** When a van may begin its service at the machine. */
  public TimeWindow openingWindow(Machine machine) {
    return timeline.openingWindow(machine.open(), workingHours().to());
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

  private static IllegalArgumentException notFound(String owner, String kind, String name) {
    return new IllegalArgumentException(owner + " has no " + kind + " '" + name + "'");
  }
}
