package org.vendplan.routing.geography;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.route.RouteLeg;

/**
 * The km and minutes between a territory's places: from travel.csv where it has the pair in either
 * direction, else from distance and speed. The depot is place 0, and a machine its index plus 1.
 */
public final class TravelMatrix {
  public static final int DEPOT = 0;
  private static final RouteLeg NO_WAY =
      new RouteLeg(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final Network network;
  private final RoadDistances roads;
  private final List<Location> locations = new ArrayList<>();

  /** By origin and destination, the row of the roads plus 1. Empty for an origin with no row. */
  private final int[][] rows;

  public TravelMatrix(DepotTerritory territory) {
    network = territory.network();
    roads = network.roads();
    Map<String, Integer> placeByName = new HashMap<>(Map.of(territory.depot().name(), DEPOT));
    locations.add(territory.depot().place());
    for (MachineMarket market : territory.markets()) {
      placeByName.put(market.machine().name(), locations.size());
      locations.add(market.machine().place());
    }
    rows = new int[locations.size()][0];
    int[] places =
        roads.places().stream().mapToInt(name -> placeByName.getOrDefault(name, -1)).toArray();
    for (int row = 0; row < roads.from().length; row++) {
      int from = places[roads.from()[row]];
      int to = places[roads.to()[row]];
      if (from >= 0 && to >= 0) {
        rows[from] = rows[from].length == 0 ? new int[rows.length] : rows[from];
        rows[from][to] = row + 1;
      }
    }
  }

  /** Infinite where there is no way. */
  public RouteLeg leg(int from, int to) {
    if (from == to) {
      return new RouteLeg(0, 0);
    }
    int row = row(from, to) >= 0 ? row(from, to) : row(to, from);
    if (row >= 0) {
      return roads.km()[row] < 0 ? NO_WAY : new RouteLeg(roads.km()[row], roads.minutes()[row]);
    }
    double detourFactor = network.geographic() ? network.settings().detourFactor() : 1;
    double km = locations.get(from).kmTo(locations.get(to), network.geographic()) * detourFactor;
    return new RouteLeg(km, km / network.settings().speedKmh() * 60);
  }

  public RouteLeg fromDepot(int place) {
    return leg(DEPOT, place);
  }

  public RouteLeg toDepot(int place) {
    return leg(place, DEPOT);
  }

  /** Whether the network has any measured travel, which may break the triangle inequality. */
  public boolean isMeasured() {
    return roads.km().length > 0;
  }

  private int row(int from, int to) {
    return rows[from].length == 0 ? -1 : rows[from][to] - 1;
  }
}
