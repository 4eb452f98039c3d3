package org.vendplan.demand.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Machine;

/**
 * One machine while its forecast is fitted. A product's first choices in a segment are its taste ×
 * the period's factor × the weekday's × the hours' share × the swing of its category.
 */
final class MachineFit {
  /** Tastes stay above this while they are fitted, because a product with 0 could never rise. */
  static final double TINY = 1e-9;

  /** The usual level is that of so many days before and after a period. */
  private static final int NEIGHBOURING_DAYS = 21;

  /** A period's factor is held to the usual level by a prior worth so many sales. */
  private static final double PERIOD_PRIOR = 3;

  /** A silence with a chance below 1 in 1,000, as a negative logarithm, is a breakdown. */
  private static final double BREAKDOWN_SURPRISE = 6.9;

  /** A longer silence is a removal or an unstated closure, which says nothing of other machines. */
  private static final int MAX_REPAIR_DAYS = 7;

  final Machine machine;
  final SalesPanel panel;
  final MachineDays days;
  final List<Double> dayProfile;

  /** The panel's products, and then those that the machine has never had. */
  final List<String> products;

  final int[] category;
  final double[] taste;
  final double[] tasteError;
  final double[] week = new double[7];
  final double[] periodFactor;

  /** By product: it is missed before the first of these segments, and from the second on. */
  final int[] offeredFrom;

  final int[] offeredUntil;

  /** The variance of a day's rate of customers, as a share of its square. */
  double dailyVariance;

  /** The days that were left out as short breakdowns. */
  double brokenDays;

  SalesAttribution sales;

  MachineFit(
      Machine machine,
      SalesPanel panel,
      List<String> products,
      List<Double> dayProfile,
      AccessCalendar access,
      CategorySwings swings) {
    this.machine = machine;
    this.panel = panel;
    this.products = products;
    this.dayProfile = dayProfile;
    days = new MachineDays(panel, dayProfile, date -> access.sellsOn(machine.name(), date));
    category = products.stream().mapToInt(swings::categoryOf).toArray();
    taste = new double[products.size()];
    tasteError = new double[taste.length];
    periodFactor = new double[days.periods];
    offeredFrom = new int[taste.length];
    offeredUntil = new int[taste.length];
    Arrays.fill(week, 1);
    Arrays.fill(periodFactor, 1);
    Arrays.fill(offeredUntil, panel.segments());
    sales = new SalesAttribution(this);
  }

  boolean isObserved(int product, int segment) {
    return product < panel.products.size() && panel.isObserved(product, segment);
  }

  /**
   * Lets a product's customers miss it until it is first seen, and if it is gone, after the last.
   */
  void missWhileAbsent(int product, boolean gone) {
    while (offeredFrom[product] < panel.segments() && !isObserved(product, offeredFrom[product])) {
      offeredFrom[product]++;
    }
    while (gone && offeredUntil[product] > 0 && !isObserved(product, offeredUntil[product] - 1)) {
      offeredUntil[product]--;
    }
  }

  double chanceMissing(int product, int segment) {
    if (segment < offeredFrom[product] || segment >= offeredUntil[product]) {
      return 1;
    }
    return panel.wasSoldOut(product) ? panel.soldOutChance[product][segment] : 0;
  }

  void attributeSales(SwitchingRule switching, CategorySwings swings) {
    sales = SalesAttribution.of(this, switching, swings);
  }

  /** Every period in order, also those without evidence, whose expected sales are 0. */
  List<SalesPeriod> periods() {
    List<SalesPeriod> periods = new ArrayList<>();
    int segment = 0;
    while (segment < days.day.length) {
      int first = segment;
      double sold = 0;
      double expected = 0;
      double today = 0;
      double squares = 0;
      for (; segment < days.day.length && days.period[segment] == periods.size(); segment++) {
        double more = sales.usual[segment] * week[days.weekday(segment)];
        today = segment > first && days.day[segment] == days.day[segment - 1] ? today : 0;
        squares += more * (2 * today + more);
        today += more;
        expected += more;
        sold += sales.sold[segment];
      }
      int middle = Math.floorDiv(days.day[first] + days.day[segment - 1], 2);
      double concentration = expected > 0 ? squares / (expected * expected) : 1;
      periods.add(new SalesPeriod(middle, Math.max(0, sold), expected, concentration));
    }
    return periods;
  }

  /** For each period, the level that its neighbours show without it. */
  static double[] usualLevels(List<SalesPeriod> periods) {
    double[] sold = new double[periods.size() + 1];
    double[] expected = new double[sold.length];
    for (int k = 0; k < periods.size(); k++) {
      sold[k + 1] = sold[k] + periods.get(k).sold();
      expected[k + 1] = expected[k] + periods.get(k).expected();
    }
    double mean = (sold[periods.size()] + TINY) / (expected[periods.size()] + TINY);
    double[] levels = new double[periods.size()];
    int from = 0;
    int to = 0;
    for (int k = 0; k < levels.length; k++) {
      SalesPeriod period = periods.get(k);
      while (periods.get(from).day() < period.day() - NEIGHBOURING_DAYS) {
        from++;
      }
      while (to < levels.length && periods.get(to).day() <= period.day() + NEIGHBOURING_DAYS) {
        to++;
      }
      double soldNearby = Math.max(0, sold[to] - sold[from] - period.sold());
      double expectedNearby = Math.max(0, expected[to] - expected[from] - period.expected());
      levels[k] = (soldNearby + 1) / (expectedNearby + 1 / mean);
    }
    return levels;
  }

  /** Each period gets a factor of its own, so that a busy day is not taken for a taste. */
  void fitPeriodFactors() {
    List<SalesPeriod> periods = periods();
    double[] usual = usualLevels(periods);
    for (int k = 0; k < usual.length; k++) {
      SalesPeriod period = periods.get(k);
      periodFactor[k] =
          (period.sold() + PERIOD_PRIOR) / (period.expected() + PERIOD_PRIOR / usual[k]);
    }
  }

  /** Leaves out each run of periods without a sale that chance cannot explain. */
  void leaveOutBreakdowns() {
    List<SalesPeriod> periods = periods();
    double[] usual = usualLevels(periods);
    BitSet broken = new BitSet();
    int silentFrom = 0;
    double surprise = 0;
    for (int k = 0; k < usual.length; k++) {
      SalesPeriod period = periods.get(k);
      if (period.sold() > 0) {
        silentFrom = k + 1;
        surprise = 0;
      } else {
        double variance = Math.max(TINY, dailyVariance * period.concentration());
        surprise += StrictMath.log1p(variance * usual[k] * period.expected()) / variance;
        broken.set(silentFrom, k + 1, surprise >= BREAKDOWN_SURPRISE);
      }
    }
    for (int segment = 0; segment < days.day.length; segment++) {
      if (broken.get(days.period[segment])) {
        int began = periods.get(broken.previousClearBit(days.period[segment]) + 1).day();
        brokenDays += days.day[segment] < began + MAX_REPAIR_DAYS ? days.share[segment] : 0;
        days.share[segment] = 0;
        sales.usual[segment] = 0;
      }
    }
  }
}
