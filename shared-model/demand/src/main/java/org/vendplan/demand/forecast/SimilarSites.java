package org.vendplan.demand.forecast;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Season;

/**
 * Finds for each site those with the most similar habits. A distance is the share of customers that
 * would have to move to make the weekdays, the hours and the seasons alike, plus a part for the
 * closures that two sites do not share.
 */
final class SimilarSites {
  private static final int MAX_PEERS = 60;

  /** In a larger network, an evenly spread sample of so many sites is searched. */
  private static final int MAX_SEARCHED = 600;

  /** The distance between sites that are never shut on the same day. */
  private static final double CLOSURES_WEIGHT = 0.25;

  /** A day or two of closure say little of a site. */
  private static final int CLOSURE_PRIOR_DAYS = 5;

  /** The distance at which likeness has fallen to a third. */
  private static final double REACH = 0.1;

  private SimilarSites() {}

  /** Another site, by its index. */
  record Peer(int site, double distance) {
    /** 1 for the same habits, and near 0 for clearly other ones. */
    double likeness() {
      return StrictMath.exp(-distance * distance / (REACH * REACH));
    }
  }

  /** Shares that sum to 1, or none where they are unknown; and the days of a year that are shut. */
  private record Habits(double[] week, double[] hours, double[] months, BitSet shut) {}

  /** By site, the nearest first. */
  static List<List<Peer>> of(
      List<List<MachineFit>> sites,
      List<Season> seasons,
      AccessCalendar access,
      LocalDate lastDay) {
    List<Habits> habits = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      habits.add(habitsOf(sites.get(site).get(0), seasons.get(site), access, lastDay));
    }
    int step = 1 + sites.size() / MAX_SEARCHED;
    List<List<Peer>> peers = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      List<Peer> others = new ArrayList<>();
      for (int other = site % step; other < sites.size(); other += step) {
        if (other != site) {
          others.add(new Peer(other, distance(habits.get(site), habits.get(other))));
        }
      }
      peers.add(others.stream().sorted(comparingDouble(Peer::distance)).limit(MAX_PEERS).toList());
    }
    return peers;
  }

  private static Habits habitsOf(
      MachineFit fit, Season season, AccessCalendar access, LocalDate lastDay) {
    BitSet shut = new BitSet();
    for (int daysAgo = 0; daysAgo < 365; daysAgo++) {
      shut.set(daysAgo, !access.sellsOn(fit.machine.name(), lastDay.minusDays(daysAgo)));
    }
    return new Habits(
        shares(fit.days.isDaily() ? fit.week : new double[0]),
        fit.dayProfile.stream().mapToDouble(Double::doubleValue).toArray(),
        shares(season.months().stream().mapToDouble(Double::doubleValue).toArray()),
        shut);
  }

  private static double[] shares(double[] factors) {
    double total = Arrays.stream(factors).sum();
    return Arrays.stream(factors).map(factor -> factor / total).toArray();
  }

  private static double distance(Habits one, Habits other) {
    BitSet either = (BitSet) one.shut.clone();
    either.or(other.shut);
    int unshared = 2 * either.cardinality() - one.shut.cardinality() - other.shut.cardinality();
    return moved(one.week, other.week)
        + moved(one.hours, other.hours)
        + moved(one.months, other.months)
        + CLOSURES_WEIGHT * unshared / (either.cardinality() + CLOSURE_PRIOR_DAYS);
  }

  private static double moved(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length && one.length == other.length; k++) {
      sum += Math.abs(one[k] - other[k]) / 2;
    }
    return sum;
  }
}
