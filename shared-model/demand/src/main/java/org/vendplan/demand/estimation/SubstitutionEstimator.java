package org.vendplan.demand.estimation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.Substitution;

/**
 * Estimates a_ij, the chance that a customer who finds product i sold out tries product j. The
 * assumed chance is scaled by one factor for the network and one for the pair of products, and all
 * machines inform both.
 */
final class SubstitutionEstimator {
  /** The weights of the factors' gamma priors, in customers who switch. */
  private static final double OVERALL_PRIOR = 10;

  private static final double PAIR_PRIOR = 4;

  /** A small chance of switching to another category, which can grow where the data show it. */
  private static final double ACROSS_CATEGORIES = 0.02;

  /** The Fisher information at which the overall factor has a standard error of a fifth. */
  private static final double MIN_INFORMATION = 25;

  private final DemandAssumptions assumed;
  private final boolean byCategory;
  private final List<Substitution> statedRows;

  /** By machine (empty for all) and missed product, then by substitute. */
  private final Map<List<String>, Map<String, Double>> statedChances = new HashMap<>();

  private final Map<String, Map<String, PairFactor>> pairs = new TreeMap<>();
  private final Map<String, List<MissedProduct>> missedByMachine = new HashMap<>();
  private double overall = 1;
  private double overallInformation;

  /** The factor of one pair of products, with the sums that the E-steps collect for it. */
  private static final class PairFactor {
    double value = 1;
    double previous = 1;
    double switchers;
    double expectedSwitchers;
    double information;
    double lastInformation;

    void update(boolean momentum) {
      double target =
          (PAIR_PRIOR + Math.max(0, switchers)) / (PAIR_PRIOR + expectedSwitchers / value);
      double next = momentum ? MomentumStep.next(previous, value, target) : target;
      previous = value;
      value = next;
      lastInformation = information;
      switchers = 0;
      expectedSwitchers = 0;
      information = 0;
    }
  }

  /**
   * A product that customers may miss at a machine. The arrays are by substitute.
   *
   * @param base the stated chances; or else 1 within its category and 0 outside
   * @param factors empty where the chances are not estimated
   */
  private record MissedProduct(int index, float[] base, PairFactor[] factors) {}

  SubstitutionEstimator(DemandAssumptions assumed) {
    this.assumed = assumed;
    byCategory = assumed.substitutions() == null;
    statedRows = requireNonNullElse(assumed.substitutions(), List.of());
    for (Substitution row : statedRows) {
      List<String> key = List.of(requireNonNullElse(row.machine(), ""), row.product());
      var chances = statedChances.computeIfAbsent(key, absent -> new HashMap<>());
      chances.put(row.substitute(), row.probability());
    }
  }

  /** A row of a_ij for each product i that was ever out at a machine; other rows are empty. */
  double[][] chancesAt(MachineDemandFit fit) {
    double[][] chances = new double[fit.hasStockouts ? fit.rate.length : 0][0];
    missedAt(fit).forEach(missed -> chances[missed.index] = chances(missed, fit.rate));
    return chances;
  }

  /** Takes a machine just after its E-step. */
  void collect(MachineDemandFit fit, double[][] chances, ExpectationStep step) {
    for (MissedProduct missed : missedAt(fit)) {
      int i = missed.index;
      // What is never on offer cannot be told apart from its substitutes' own demand.
      for (int j = 0; j < missed.factors.length && fit.days[i] > 0; j++) {
        double flow = chances[i][j] * fit.rate[i];
        double overlap = step.overlap[i][j];
        if (flow > 0 && overlap > MachineDemandFit.TINY) {
          PairFactor pair = missed.factors[j];
          pair.switchers += flow * step.overlapTimesRatio[i][j];
          pair.expectedSwitchers += flow * overlap;
          double bothOnOffer = Math.max(0, 1 - overlap / fit.days[j]);
          pair.information += flow * overlap * flow / (flow + fit.rate[j]) * bothOnOffer;
        }
      }
    }
  }

  /** The M-step. The overall factor takes what all pairs have in common, as a geometric mean. */
  void update(boolean momentum) {
    List<PairFactor> all = allPairs();
    double logs = 0;
    double weights = OVERALL_PRIOR;
    overallInformation = 0;
    for (PairFactor pair : all) {
      double weight = PAIR_PRIOR * pair.expectedSwitchers / (PAIR_PRIOR + pair.expectedSwitchers);
      overallInformation += pair.information;
      pair.update(momentum);
      logs += weight * Math.log(pair.value * overall);
      weights += weight;
    }
    double common = Math.exp(logs / weights);
    for (PairFactor pair : all) {
      if (pair.lastInformation > 0) {
        pair.value *= overall / common;
        pair.previous *= overall / common;
      }
    }
    overall = common;
  }

  /** The share who give up, where the rule by category holds and the data determine it. */
  @Nullable Double giveUp(double dispersion) {
    double share = Math.max(0, 1 - (1 - assumed.giveUp()) * overall);
    return byCategory && isDetermined(dispersion) ? Double.valueOf(share) : null;
  }

  /** Null unless the data call for another table than the assumed one or the rule by category. */
  @Nullable List<Substitution> table(List<MachineDemandFit> fits, double dispersion) {
    if (!isDetermined(dispersion) || (byCategory && !pairsDiffer(dispersion))) {
      return null;
    }
    List<Substitution> table = new ArrayList<>();
    for (var row : (byCategory ? averagedChances(fits) : rescaledChances()).entrySet()) {
      double total = row.getValue().values().stream().mapToDouble(Double::doubleValue).sum();
      for (var chance : row.getValue().entrySet()) {
        double rounded = Math.floor(chance.getValue() / Math.max(1, total) * 1e4) / 1e4;
        if (rounded > 0) {
          table.add(new Substitution(row.getKey(), chance.getKey(), rounded, null));
        }
      }
    }
    statedRows.stream().filter(row -> row.machine() != null).forEach(table::add);
    return table;
  }

  /** The stated chances that hold for all machines, times their factors. */
  private Map<String, Map<String, Double>> rescaledChances() {
    Map<String, Map<String, Double>> table = new TreeMap<>();
    for (Substitution row : statedRows) {
      if (row.machine() == null) {
        double chance = row.probability() * overall * pair(row.product(), row.substitute()).value;
        table.computeIfAbsent(row.product(), key -> new TreeMap<>()).put(row.substitute(), chance);
      }
    }
    return table;
  }

  /** The mean of the machines' chances, each weighted by its demand for the missed product. */
  private Map<String, Map<String, Double>> averagedChances(List<MachineDemandFit> fits) {
    Map<String, Map<String, Double>> table = new TreeMap<>();
    Map<String, Double> demand = new HashMap<>();
    for (MachineDemandFit fit : fits) {
      List<String> names = fit.panel.products;
      for (int i = 0; i < names.size(); i++) {
        double[] chances = chances(missedProduct(fit.panel, i), fit.rate);
        Map<String, Double> sums = table.computeIfAbsent(names.get(i), key -> new TreeMap<>());
        demand.merge(names.get(i), fit.rate[i], Double::sum);
        for (int j = 0; j < chances.length; j++) {
          sums.merge(names.get(j), fit.rate[i] * chances[j], Double::sum);
        }
      }
    }
    table.forEach(
        (missed, sums) -> sums.replaceAll((key, sum) -> sum / demand.getOrDefault(missed, 1.0)));
    return table;
  }

  private boolean isDetermined(double dispersion) {
    return overallInformation >= MIN_INFORMATION * Math.max(1, dispersion);
  }

  /** Whether the χ² of the pairs' factors about 1 is three standard deviations above its mean. */
  private boolean pairsDiffer(double dispersion) {
    double chiSquare = 0;
    double degrees = 0;
    for (PairFactor pair : allPairs()) {
      chiSquare += pair.lastInformation * Math.pow(Math.log(pair.value), 2);
      degrees += pair.lastInformation / (pair.lastInformation + PAIR_PRIOR);
    }
    return chiSquare / Math.max(1, dispersion) > degrees + 3 * Math.sqrt(2 * degrees);
  }

  private List<PairFactor> allPairs() {
    return pairs.values().stream().flatMap(row -> row.values().stream()).toList();
  }

  private PairFactor pair(String product, String substitute) {
    var row = pairs.computeIfAbsent(product, key -> new TreeMap<>());
    return row.computeIfAbsent(substitute, key -> new PairFactor());
  }

  private List<MissedProduct> missedAt(MachineDemandFit fit) {
    IntStream soldOut = IntStream.range(0, fit.rate.length).filter(fit.panel::wasSoldOut);
    return missedByMachine.computeIfAbsent(
        fit.panel.machine, key -> soldOut.mapToObj(i -> missedProduct(fit.panel, i)).toList());
  }

  /** Chances that are stated for this very machine are not estimated. */
  private MissedProduct missedProduct(SalesPanel panel, int i) {
    String missed = panel.products.get(i);
    Map<String, Double> atMachine = statedChances.get(List.of(panel.machine, missed));
    Map<String, Double> general = statedChances.getOrDefault(List.of("", missed), Map.of());
    boolean fixed =
        atMachine != null || assumed.fixed().contains(DemandAssumptions.Parameter.SUBSTITUTION);
    float[] base = new float[panel.products.size()];
    for (int j = 0; j < base.length; j++) {
      String other = panel.products.get(j);
      float alike = assumed.categoryOf(missed).equals(assumed.categoryOf(other)) ? 1 : 0;
      double stated = requireNonNullElse(atMachine, general).getOrDefault(other, 0.0);
      base[j] = byCategory ? alike : (float) stated;
    }
    PairFactor[] factors = new PairFactor[fixed ? 0 : base.length];
    Arrays.setAll(factors, j -> pair(missed, panel.products.get(j)));
    return new MissedProduct(i, base, factors);
  }

  private double[] chances(MissedProduct missed, double[] rate) {
    double categoryDemand = 0;
    double machineDemand = 0;
    for (int j = 0; j < rate.length; j++) {
      categoryDemand += j == missed.index ? 0 : missed.base[j] * rate[j];
      machineDemand += rate[j];
    }
    boolean estimated = missed.factors.length > 0;
    double[] chances = new double[rate.length];
    double total = 0;
    for (int j = 0; j < rate.length; j++) {
      if (j != missed.index) {
        double across = estimated ? ACROSS_CATEGORIES * rate[j] / machineDemand : 0;
        double byRule =
            missed.base[j] > 0 ? (1 - assumed.giveUp()) * rate[j] / categoryDemand : across;
        double factor = estimated ? overall * missed.factors[j].value : 1;
        chances[j] = (byCategory ? byRule : missed.base[j]) * factor;
        total += chances[j];
      }
    }
    for (int j = 0; j < rate.length && total > 1; j++) {
      chances[j] /= total;
    }
    return chances;
  }
}
