package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One depot with its machines and vans: the part of a network that is planned on its own. */
public final class DepotTerritory {
  private final Network network;
  private final Depot depot;
  private final PlanTimeline timeline;
  private final List<MachineMarket> markets;
  private final List<VehicleType> vehicles;
  private final Map<String, Integer> positions = new HashMap<>();

  public DepotTerritory(Network network, String depotName) {
    this.network = network;
    depot =
        network.depots().stream()
            .filter(d -> d.name().equals(depotName))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("the network has no depot '" + depotName + "'"));
    timeline = new PlanTimeline(network.settings().rhythm());
    markets =
        network.machines().stream()
            .filter(m -> m.depot().equals(depotName))
            .map(new MachineMarketBuilder(network)::build)
            .toList();
    vehicles =
        network.vehicles().stream()
            .filter(v -> v.depot().equals(depotName) && v.available() > 0)
            .toList();
    markets.forEach(market -> positions.put(market.machine().name(), positions.size()));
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

  /** In the order of the machines' file. */
  public List<MachineMarket> markets() {
    return markets;
  }

  public List<VehicleType> vehicles() {
    return vehicles;
  }

  /** The same with fewer vans: at most so many of each kind that is named. */
  public DepotTerritory withFleetLimits(Map<String, Integer> most) {
    return new DepotTerritory(
        network.withVehicles(
            vehicles.stream()
                .map(van -> van.limitedTo(most.getOrDefault(van.name(), Integer.MAX_VALUE)))
                .toList()),
        depot.name());
  }

  public boolean hasMachine(String machine) {
    return positions.containsKey(machine);
  }

  /** The machine's index in {@link #markets()}. */
  public int indexOf(String machine) {
    Integer position = positions.get(machine);
    if (position == null) {
      throw new IllegalArgumentException(
          "depot '" + depot.name() + "' has no machine '" + machine + "'");
    }
    return position;
  }

  public MachineMarket market(String machine) {
    return markets.get(indexOf(machine));
  }

  public VehicleType vehicle(String name) {
    return vehicles.stream()
        .filter(v -> v.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "depot '" + depot.name() + "' has no van '" + name + "'"));
  }

  /** Whether the day of the week matters to a calendar. */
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

  /** The capacity of the largest van; unbounded where there is none to set a limit. */
  public int largestVanCapacity() {
    return vehicles.stream().mapToInt(VehicleType::capacity).max().orElse(Integer.MAX_VALUE);
  }
}
