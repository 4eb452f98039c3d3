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
 * Where the customers go who miss a product. The assumed chance is scaled by one factor for the
 * network and one for the pair of products, and all machines inform both.
 */
final class SubstitutionEstimator {
  /** The weights of the factors' gamma priors, in customers who switch. */
  private static final double OVERALL_PRIOR = 10;

  private static final double PAIR_PRIOR = 4;

  /** A start from which switching to another category can grow, where the data show it. */
  private static final double ACROSS_CATEGORIES = 0.02;

  /** The information at which the overall factor has a standard error of a fifth. */
  private static final double ENOUGH = 25;

  private static final double[] NO_ROW = {};

  private final DemandAssumptions assumed;
  private final Map<List<String>, Map<String, Double>> stated = new HashMap<>();
  private final Map<String, Map<String, Factor>> pairs = new TreeMap<>();
  private final Map<String, Row[]> rows = new HashMap<>();
  private final Factor overall = new Factor();

  private static final class Factor {
    double value = 1;
    double former = 1;
    double taken;
    double expected;
    double information;
    double lastInformation;

    void update(double prior, boolean pushed) {
      double target = (prior + Math.max(0, taken)) / (prior + expected / value);
      double next = pushed ? MomentumStep.next(former, value, target) : target;
      former = value;
      value = next;
      lastInformation = information;
      taken = 0;
      expected = 0;
      information = 0;
    }
  }

  /**
   * A missed product at a machine.
   *
   * @param base the stated chances; or 1 within its category, else 0
   * @param factors empty where the chances are not estimated
   */
  private record Row(int product, float[] base, Factor[] factors) {}

  SubstitutionEstimator(DemandAssumptions assumed) {
    this.assumed = assumed;
    for (Substitution row : requireNonNullElse(assumed.substitutions(), List.<Substitution>of())) {
      stated
          .computeIfAbsent(
              List.of(requireNonNullElse(row.machine(), ""), row.product()), key -> new HashMap<>())
          .put(row.substitute(), row.probability());
    }
  }

  /** The chances for each product that was ever out at a machine; other rows are empty. */
  double[][] at(MachineDemandFit fit) {
    double[][] chances = new double[fit.hasStockouts ? fit.rate.length : 0][];
    Arrays.fill(chances, NO_ROW);
    for (Row row : rowsAt(fit)) {
      chances[row.product()] = chances(row, fit.rate);
    }
    return chances;
  }

  void collect(MachineDemandFit fit, double[][] chances, ExpectationStep step) {
    for (Row row : rowsAt(fit)) {
      int i = row.product();
      // What is never on offer cannot be told apart from its substitutes' own demand.
      for (int j = 0; j < row.factors().length && fit.days[i] > 0; j++) {
        double flow = chances[i][j] * fit.rate[i];
        if (flow > 0 && step.overlap[i][j] > MachineDemandFit.TINY) {
          Factor pair = row.factors()[j];
          pair.taken += flow * step.overlapTaken[i][j];
          pair.expected += flow * step.overlap[i][j];
          pair.information +=
              flow
                  * step.overlap[i][j]
                  * flow
                  / (flow + fit.rate[j])
                  * Math.max(0, 1 - step.overlap[i][j] / fit.days[j]);
        }
      }
    }
  }

  /** The M-step. The overall factor takes what all pairs have in common. */
  void update(boolean pushed) {
    List<Factor> all = allPairs();
    double logs = 0;
    double weights = OVERALL_PRIOR;
    for (Factor pair : all) {
      double weight = PAIR_PRIOR * pair.expected / (PAIR_PRIOR + pair.expected);
      overall.information += pair.information;
      pair.update(PAIR_PRIOR, pushed);
      logs += weight * Math.log(pair.value * overall.value);
      weights += weight;
    }
    double common = Math.exp(logs / weights);
    double shift = overall.value / common;
    for (Factor pair : all) {
      if (pair.lastInformation > 0) {
        pair.value *= shift;
        pair.former *= shift;
      }
    }
    overall.value = common;
    overall.lastInformation = overall.information;
    overall.information = 0;
  }

  /** The share who give up, where the rule by category holds and the data settle it. */
  @Nullable Double giveUp(double dispersion) {
    return assumed.substitutions() == null && isKnown(dispersion)
        ? Double.valueOf(Math.max(0, 1 - (1 - assumed.giveUp()) * overall.value))
        : null;
  }

  /** Null unless the data call for another table than the assumed one or the rule by category. */
  @Nullable List<Substitution> table(List<MachineDemandFit> fits, double dispersion) {
    List<Substitution> given = assumed.substitutions();
    if (!isKnown(dispersion) || (given == null && !pairsDiffer(dispersion))) {
      return null;
    }
    Map<String, Map<String, Double>> general = given == null ? averaged(fits) : rescaled(given);
    List<Substitution> table = new ArrayList<>();
    general.forEach(
        (product, row) -> {
          double total = Math.max(1, row.values().stream().mapToDouble(Double::doubleValue).sum());
          row.forEach(
              (substitute, chance) -> {
                double rounded = Math.floor(chance / total * 1e4) / 1e4;
                if (rounded > 0) {
                  table.add(new Substitution(product, substitute, rounded, null));
                }
              });
        });
    requireNonNullElse(given, List.<Substitution>of()).stream()
        .filter(row -> row.machine() != null)
        .forEach(table::add);
    return table;
  }

  private Map<String, Map<String, Double>> rescaled(List<Substitution> given) {
    Map<String, Map<String, Double>> general = new TreeMap<>();
    for (Substitution row : given) {
      if (row.machine() == null) {
        general
            .computeIfAbsent(row.product(), key -> new TreeMap<>())
            .put(
                row.substitute(),
                row.probability() * overall.value * pair(row.product(), row.substitute()).value);
      }
    }
    return general;
  }

  /** Each machine's chances, weighted by its demand for the missed product. */
  private Map<String, Map<String, Double>> averaged(List<MachineDemandFit> fits) {
    Map<String, Map<String, Double>> general = new TreeMap<>();
    Map<String, Double> totals = new HashMap<>();
    for (MachineDemandFit fit : fits) {
      List<String> names = fit.panel.products;
      for (int i = 0; i < names.size(); i++) {
        double[] chances = chances(row(fit.panel, i), fit.rate);
        Map<String, Double> sums = general.computeIfAbsent(names.get(i), key -> new TreeMap<>());
        totals.merge(names.get(i), fit.rate[i], Double::sum);
        for (int j = 0; j < chances.length; j++) {
          sums.merge(names.get(j), fit.rate[i] * chances[j], Double::sum);
        }
      }
    }
    general.forEach(
        (product, sums) ->
            sums.replaceAll((substitute, sum) -> sum / totals.getOrDefault(product, 1.0)));
    return general;
  }

  private boolean isKnown(double dispersion) {
    return overall.lastInformation >= ENOUGH * Math.max(1, dispersion);
  }

  /**
   * Whether the pairs' factors stray from 1 by three standard deviations more than chance allows.
   */
  private boolean pairsDiffer(double dispersion) {
    double misfit = 0;
    double freedom = 0;
    for (Factor pair : allPairs()) {
      misfit += pair.lastInformation * Math.pow(Math.log(pair.value), 2);
      freedom += pair.lastInformation / (pair.lastInformation + PAIR_PRIOR);
    }
    return misfit / Math.max(1, dispersion) > freedom + 3 * Math.sqrt(2 * freedom);
  }

  private List<Factor> allPairs() {
    return pairs.values().stream().flatMap(row -> row.values().stream()).toList();
  }

  private Factor pair(String product, String substitute) {
    return pairs
        .computeIfAbsent(product, key -> new TreeMap<>())
        .computeIfAbsent(substitute, key -> new Factor());
  }

  private Row[] rowsAt(MachineDemandFit fit) {
    SalesPanel panel = fit.panel;
    return rows.computeIfAbsent(
        panel.machine,
        key ->
            IntStream.range(0, panel.size())
                .filter(i -> panel.out[i].length > 0)
                .mapToObj(i -> row(panel, i))
                .toArray(Row[]::new));
  }

  private Row row(SalesPanel panel, int i) {
    String missed = panel.products.get(i);
    Map<String, Double> own = stated.get(List.of(panel.machine, missed));
    Map<String, Double> chances =
        own != null ? own : stated.getOrDefault(List.of("", missed), Map.of());
    float[] base = new float[panel.size()];
    for (int j = 0; j < base.length; j++) {
      String other = panel.products.get(j);
      boolean alike =
          assumed
              .categories()
              .getOrDefault(missed, "")
              .equals(assumed.categories().getOrDefault(other, ""));
      base[j] =
          assumed.substitutions() != null
              ? chances.getOrDefault(other, 0.0).floatValue()
              : alike ? 1 : 0;
    }
    boolean settled =
        own != null || assumed.fixed().contains(DemandAssumptions.Parameter.SUBSTITUTION);
    return new Row(
        i,
        base,
        settled
            ? new Factor[0]
            : panel.products.stream().map(other -> pair(missed, other)).toArray(Factor[]::new));
  }

  private double[] chances(Row row, double[] rate) {
    double[] chances = new double[rate.length];
    double within = 0;
    double all = 0;
    for (int j = 0; j < rate.length; j++) {
      within += j == row.product() ? 0 : row.base()[j] * rate[j];
      all += rate[j];
    }
    boolean estimated = row.factors().length > 0;
    double total = 0;
    for (int j = 0; j < rate.length; j++) {
      if (j != row.product()) {
        double across = estimated ? ACROSS_CATEGORIES * rate[j] / all : 0;
        double byRule = row.base()[j] > 0 ? (1 - assumed.giveUp()) * rate[j] / within : across;
        chances[j] =
            (assumed.substitutions() == null ? byRule : row.base()[j])
                * (estimated ? overall.value * row.factors()[j].value : 1);
        total += chances[j];
      }
    }
    for (int j = 0; j < rate.length && total > 1; j++) {
      chances[j] /= total;
    }
    return chances;
  }
}
