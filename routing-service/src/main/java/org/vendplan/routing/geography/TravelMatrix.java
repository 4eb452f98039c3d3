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
 * Drives within a territory, by travel.csv where it has the pair in either direction, and otherwise
 * by distance and speed. Place 0 is the depot, and a machine's place is its position plus 1.
 */
public final class TravelMatrix {
  public static final int DEPOT = 0;
  private static final RouteLeg NO_WAY =
      new RouteLeg(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  private static final RouteLeg STAY = new RouteLeg(0, 0);

  private final Network network;
  private final List<Location> places = new ArrayList<>();

  /** By origin and destination, the row of the roads plus 1. Empty for an origin with no row. */
  private final int[][] rows;

  public TravelMatrix(DepotTerritory territory) {
    network = territory.network();
    Map<String, Integer> named = new HashMap<>();
    named.put(territory.depot().name(), DEPOT);
    places.add(territory.depot().place());
    for (MachineMarket market : territory.markets()) {
      named.put(market.machine().name(), places.size());
      places.add(market.machine().place());
    }
    rows = new int[places.size()][0];
    RoadDistances roads = network.roads();
    int[] placeOf =
        roads.places().stream().mapToInt(name -> named.getOrDefault(name, -1)).toArray();
    for (int row = 0; row < roads.from().length; row++) {
      int from = placeOf[roads.from()[row]];
      int to = placeOf[roads.to()[row]];
      if (from >= 0 && to >= 0) {
        if (rows[from].length == 0) {
          rows[from] = new int[places.size()];
        }
        rows[from][to] = row + 1;
      }
    }
  }

  /** Infinite where there is no way. */
  public RouteLeg leg(int from, int to) {
    if (from == to) {
      return STAY;
    }
    int row = row(from, to) >= 0 ? row(from, to) : row(to, from);
    if (row >= 0) {
      RoadDistances roads = network.roads();
      return roads.km()[row] < 0 ? NO_WAY : new RouteLeg(roads.km()[row], roads.minutes()[row]);
    }
    double km =
        places.get(from).kmTo(places.get(to), network.geographic())
            * (network.geographic() ? network.settings().detourFactor() : 1);
    return new RouteLeg(km, km / network.settings().speedKmh() * 60);
  }

  private int row(int from, int to) {
    return rows[from].length == 0 ? -1 : rows[from][to] - 1;
  }
}
