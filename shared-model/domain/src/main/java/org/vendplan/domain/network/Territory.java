package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One depot with its machines and vans: the part of a network that is planned on its own. */
public final class Territory {
  private final Network network;
  private final Depot depot;
  private final Timeline timeline;
  private final List<Market> markets;
  private final List<Vehicle> vehicles;
  private final Map<String, Integer> positions = new HashMap<>();

  public Territory(Network network, String depotName) {
    this.network = network;
    depot =
        network.depots().stream()
            .filter(d -> d.name().equals(depotName))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("the network has no depot '" + depotName + "'"));
    timeline = new Timeline(network.settings().rhythm());
    markets =
        network.machines().stream()
            .filter(m -> m.depot().equals(depotName))
            .map(new Markets(network)::of)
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

  public Settings settings() {
    return network.settings();
  }

  public Depot depot() {
    return depot;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** In the order of the machines' file. */
  public List<Market> markets() {
    return markets;
  }

  public List<Vehicle> vehicles() {
    return vehicles;
  }

  /** The same with fewer vans: at most so many of each kind that is named. */
  public Territory withFleet(Map<String, Integer> most) {
    return new Territory(
        network.withVehicles(
            vehicles.stream()
                .map(van -> van.atMost(most.getOrDefault(van.name(), Integer.MAX_VALUE)))
                .toList()),
        depot.name());
  }

  public boolean has(String machine) {
    return positions.containsKey(machine);
  }

  /** The machine's index in {@link #markets()}. */
  public int positionOf(String machine) {
    Integer position = positions.get(machine);
    if (position == null) {
      throw new IllegalArgumentException(
          "depot '" + depot.name() + "' has no machine '" + machine + "'");
    }
    return position;
  }

  public Market market(String machine) {
    return markets.get(positionOf(machine));
  }

  public Vehicle vehicle(String name) {
    return vehicles.stream()
        .filter(v -> v.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "depot '" + depot.name() + "' has no van '" + name + "'"));
  }

  /** Whether the day of the week matters to a calendar. */
  public boolean isWeekly() {
    return !timeline.isEveryDayAlike()
        || markets.stream().anyMatch(market -> market.machine().pinned().days() != null);
  }

  /** The first day from this one on that the machine may have a planned visit. */
  public int visitDayFrom(Machine machine, int day) {
    List<DayOfWeek> pinned = machine.pinned().days();
    int next = timeline.workingDayFrom(day);
    while (pinned != null && !pinned.contains(timeline.date(next).getDayOfWeek())) {
      next++;
    }
    return next;
  }

  /** When a van may begin its service at the machine. */
  public Window opening(Machine machine) {
    return timeline.opening(machine.open(), workingHours().to());
  }

  /** From the first shift's start to the last one's end. */
  public Window workingHours() {
    return vehicles.stream()
        .map(timeline::shift)
        .reduce((a, b) -> new Window(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
        .orElse(new Window(0, Hours.DAY));
  }

  /** The capacity of the largest van; unbounded where there is none to set a limit. */
  public int largestLoad() {
    return vehicles.stream().mapToInt(Vehicle::capacity).max().orElse(Integer.MAX_VALUE);
  }
}
