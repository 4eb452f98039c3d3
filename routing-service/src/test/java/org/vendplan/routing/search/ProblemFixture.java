package org.vendplan.routing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Builds small routing problems. A unit of distance takes a minute, and the depot is at (0, 0). */
public final class ProblemFixture {
  static final double SKIP_COST = 1e5;
  private static final double NEVER = 1e9;

  private record Site(double x, double y, int load, double opens, double closes) {}

  private final List<Site> sites = new ArrayList<>(List.of(new Site(0, 0, 0, 0, NEVER)));
  private final List<VanType> vans = new ArrayList<>();
  private final Map<Integer, Double> skipCosts = new HashMap<>();
  private int tripsPerVan = 1;
  private double reloadMinutes;

  /** Stops of one unit each, along the x axis. */
  public static ProblemFixture onALine(double... xs) {
    var fixture = new ProblemFixture();
    Arrays.stream(xs).forEach(x -> fixture.stop(x, 0, 1));
    return fixture;
  }

  /** Two types of van with two trips each, and a time window at every third stop. */
  static ProblemFixture random(Random random, int stops) {
    var fixture = new ProblemFixture().trips(2, 15);
    for (int stop = 1; stop <= stops; stop++) {
      fixture.stop(random.nextInt(100) - 50, random.nextInt(100) - 50, 1 + random.nextInt(9));
      if (stop % 3 == 0) {
        int opens = 80 + random.nextInt(200);
        fixture.open(stop, opens, opens + 60);
      }
    }
    return fixture.van(new VanType(20, 50, 1, 3, 0, 450)).van(new VanType(40, 90, 1.5, 3, 0, 600));
  }

  public static VanRoute route(Integer... stops) {
    return new VanRoute(0, List.of(List.of(stops)));
  }

  public ProblemFixture stop(double x, double y, int load) {
    sites.add(new Site(x, y, load, 0, NEVER));
    return this;
  }

  public ProblemFixture open(int stop, double opens, double closes) {
    Site site = sites.get(stop);
    sites.set(stop, new Site(site.x(), site.y(), site.load(), opens, closes));
    return this;
  }

  ProblemFixture skipCost(int stop, double cost) {
    skipCosts.put(stop, cost);
    return this;
  }

  /** Without a call to this, there are plenty of large vans that cost 100 a day. */
  public ProblemFixture van(VanType type) {
    vans.add(type);
    return this;
  }

  public ProblemFixture vans(int count, int capacity, double fixedCost) {
    return van(new VanType(capacity, fixedCost, 1, count, 0, NEVER));
  }

  public ProblemFixture trips(int count, double minutesToReload) {
    tripsPerVan = count;
    reloadMinutes = minutesToReload;
    return this;
  }

  public RoutingProblem build() {
    DistanceMatrix distances = DistanceMatrix.euclidean(column(Site::x), column(Site::y), true);
    double[] service = new double[sites.size()];
    service[0] = reloadMinutes;
    double[] skip = new double[sites.size()];
    Arrays.setAll(skip, stop -> skipCosts.getOrDefault(stop, SKIP_COST));
    return new RoutingProblem(
        distances,
        TimeConstraints.of(distances::between, service, column(Site::opens), column(Site::closes)),
        sites.stream().mapToInt(Site::load).toArray(),
        skip,
        vans.isEmpty() ? List.of(new VanType(1000, 100, 1, 99, 0, NEVER)) : List.copyOf(vans),
        tripsPerVan);
  }

  private double[] column(ToDoubleFunction<Site> value) {
    return sites.stream().mapToDouble(value).toArray();
  }
}
