package org.vendplan.benchmarks.field;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Product;

/**
 * An operator whose customers break the planner's assumptions: each site has its own week, season,
 * breaks and tastes, its level drifts, and its days vary more than Poisson.
 */
final class MadeUpBusiness {
  static final int COMPARTMENTS = 24;
  static final int DEPTH = 10;

  private static final double SWITCHING_SHARE = 0.4;
  private static final List<SiteKind> KINDS =
      List.of(
          new SiteKind(30, List.of(1.3, 1.4, 1.4, 1.4, 1.1, 0.3, 0.1), 8, 20, -0.1, 13),
          new SiteKind(24, List.of(1.1, 1.2, 1.2, 1.2, 1.3, 1.0, 0.0), 4, 22, 0.0, 31),
          new SiteKind(36, List.of(1.1, 1.0, 1.0, 1.0, 1.3, 0.9, 0.7), 5, 24, 0.1, 0),
          new SiteKind(20, List.of(0.6, 0.7, 0.8, 0.7, 1.0, 1.6, 1.6), 10, 20, 0.5, 0));

  final List<Product> products = new ArrayList<>();
  final List<SitedMachine> machines = new ArrayList<>();

  private final long seed;

  /**
   * A campus, a warehouse, a station or a swimming pool.
   *
   * @param summer how far midsummer lies above the year's mean
   * @param breakEveryWeeks it is shut for the last two of every so many weeks; 0 for never
   */
  record SiteKind(
      double customersPerDay,
      List<Double> week,
      int opens,
      int closes,
      double summer,
      int breakEveryWeeks) {}

  /** A machine with its site's true tastes, and the layout that the operator guessed for it. */
  record SitedMachine(
      String name,
      String site,
      SiteKind kind,
      Location place,
      double size,
      double[] tastes,
      Map<String, Integer> layout) {
    boolean isShutOn(LocalDate date) {
      int cycle = kind.breakEveryWeeks;
      return cycle > 0 && Math.floorMod((date.toEpochDay() + 3) / 7, cycle) >= cycle - 2;
    }
  }

  /** The second choice is null for one who gives up. */
  record Customer(LocalDateTime time, Product first, @Nullable Product second) {}

  MadeUpBusiness(long seed, int machineCount) {
    this.seed = seed;
    var random = new SplittableRandom(seed);
    for (int i = 1; i <= 26; i++) {
      String category = i <= 11 ? "drink" : i <= 24 ? "snack" : "sandwich";
      double price = Math.rint(10 * random.nextDouble(1.5, 2.8)) / 10 + (i > 24 ? 2 : 0);
      products.add(
          new Product(
              category + " " + i,
              price,
              Math.rint(price * random.nextDouble(35, 55)) / 100,
              category,
              null,
              i > 24 ? 6 : null));
    }
    double[] even = products.stream().mapToDouble(product -> 1).toArray();
    double[] popularity = scattered(even, 0.8, random);
    List<double[]> likings =
        KINDS.stream().map(kind -> scattered(popularity, 0.4, random)).toList();
    for (int site = 1; machines.size() < machineCount; site++) {
      int kind = random.nextInt(KINDS.size());
      var place =
          new Location(Math.rint(random.nextGaussian(0, 7)), Math.rint(random.nextGaussian(0, 7)));
      double[] tastes = scattered(likings.get(kind), 0.4, random);
      for (int left = 1 + random.nextInt(2); left > 0 && machines.size() < machineCount; left--) {
        double size = KINDS.get(kind).customersPerDay * StrictMath.exp(random.nextGaussian(0, 0.4));
        Map<String, Integer> layout = bestSellers(scattered(popularity, 0.5, random));
        machines.add(
            new SitedMachine(
                "M" + (machines.size() + 1),
                "Site " + site,
                KINDS.get(kind),
                place,
                size,
                tastes,
                layout));
      }
    }
  }

  /** In order of time. */
  List<Customer> customers(SitedMachine machine, LocalDate first, LocalDate last) {
    var random = new SplittableRandom(31 * seed + machine.name.hashCode());
    var siteRandom = new SplittableRandom(37 * seed + machine.site.hashCode());
    SiteKind kind = machine.kind;
    List<Customer> customers = new ArrayList<>();
    double drift = 0;
    for (LocalDate date = first; !date.isAfter(last); date = date.plusDays(1)) {
      drift += siteRandom.nextGaussian(0, 0.01);
      double season =
          1 + kind.summer * StrictMath.cos(2 * Math.PI * (date.getDayOfYear() - 190) / 365);
      double level = season * StrictMath.exp(drift + siteRandom.nextGaussian(0, 0.25));
      double rate =
          machine.isShutOn(date)
              ? 0
              : machine.size * level * kind.week.get(date.getDayOfWeek().getValue() - 1);
      for (double share = random.nextExponential() / rate;
          share < 1;
          share += random.nextExponential() / rate) {
        long second = (long) (3600 * (kind.opens + share * (kind.closes - kind.opens)));
        Product wanted = choose(machine, any -> true, random);
        Predicate<Product> similar =
            other -> !other.equals(wanted) && other.category().equals(wanted.category());
        Product instead =
            random.nextDouble() < SWITCHING_SHARE ? choose(machine, similar, random) : null;
        customers.add(new Customer(date.atStartOfDay().plusSeconds(second), wanted, instead));
      }
    }
    return customers;
  }

  private Product choose(
      SitedMachine machine, Predicate<Product> allowed, SplittableRandom random) {
    while (true) {
      double left = random.nextDouble();
      int i = 0;
      while (i < products.size() - 1 && left >= machine.tastes[i]) {
        left -= machine.tastes[i++];
      }
      if (allowed.test(products.get(i))) {
        return products.get(i);
      }
    }
  }

  /** The 16 products that the operator rates highest, the first eight of them twice. */
  private Map<String, Integer> bestSellers(double[] rating) {
    List<Integer> ranked =
        IntStream.range(0, rating.length).boxed().sorted(comparingDouble(i -> -rating[i])).toList();
    Map<String, Integer> layout = new TreeMap<>();
    for (int compartment = 0; compartment < COMPARTMENTS; compartment++) {
      layout.merge(products.get(ranked.get(compartment % 16)).name(), 1, Integer::sum);
    }
    return layout;
  }

  /** Shares that sum to 1, each a log-normal step from one of these. */
  private static double[] scattered(double[] shares, double spread, SplittableRandom random) {
    double[] weights =
        DoubleStream.of(shares)
            .map(share -> share * StrictMath.exp(random.nextGaussian(0, spread)))
            .toArray();
    double total = DoubleStream.of(weights).sum();
    return DoubleStream.of(weights).map(weight -> weight / total).toArray();
  }
}
