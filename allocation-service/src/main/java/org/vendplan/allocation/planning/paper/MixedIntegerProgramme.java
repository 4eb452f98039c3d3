package org.vendplan.allocation.planning.paper;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** The paper's mixed-integer programme for a fixed interval, solved by ojAlgo. */
final class MixedIntegerProgramme {
  /** Limits both the nodes and each node's pivots. A time limit would not repeat its answer. */
  private static final int MAX_ITERATIONS = 100;

  static {
    System.setProperty("shut.up.ojAlgo", "true");
    // With its presolvers and cuts, ojAlgo misses the optimum about ten times as often.
    ExpressionsBasedModel.clearPresolvers();
  }

  private final RefillCycleModel cycle;
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();

  // The paper's K, and Ib and Bb: stock and shortage at the cycle's end, before substitution.
  private final Variable[] compartments;
  private final Variable[] spare;
  private final Variable[] shortage;

  private MixedIntegerProgramme(RefillCycleModel cycle) {
    this.cycle = cycle;
    compartments = new Variable[cycle.size()];
    spare = new Variable[cycle.size()];
    shortage = new Variable[cycle.size()];
  }

  /** The best layout that ojAlgo finds. It may fall short of the optimum, or of the allowance. */
  static Optional<int[]> solve(RefillCycleModel cycle) {
    return new MixedIntegerProgramme(cycle).maximise();
  }

  private Optional<int[]> maximise() {
    int total = cycle.totalCompartments();
    int[] min = cycle.market.indices().map(this::minCompartments).toArray();
    int free = total - Arrays.stream(min).sum();
    if (free < 0) {
      return Optional.empty();
    }
    Expression allCompartments = model.addExpression().level(total);
    Expression lostRevenue = model.addExpression().upper(cycle.allowance);
    for (int i = 0; i < cycle.size(); i++) {
      addProduct(i, min[i], min[i] + free);
      allCompartments.set(compartments[i], 1);
      lostRevenue.set(shortage[i], cycle.market.price()[i]);
    }
    cycle.market.indices().forEach(j -> addSubstitutionFlowsTo(j, lostRevenue));
    model.options.iterations_abort = MAX_ITERATIONS;
    var noCuts = new IntegerStrategy.GMICutConfiguration().withFractionality(0.5);
    var oneThread = IntegerStrategy.newConfigurable().withParallelism(() -> 1);
    model.options.integer(oneThread.withGMICutConfiguration(noCuts));
    var result = model.maximise();
    var values = Arrays.stream(compartments).mapToDouble(k -> result.doubleValue(model.indexOf(k)));
    int[] layout = values.mapToInt(value -> (int) Math.round(value)).toArray();
    var counts = Arrays.stream(layout).summaryStatistics();
    boolean valid = counts.getSum() == total && counts.getMin() >= 1;
    return result.getState().isFeasible() && valid ? Optional.of(layout) : Optional.empty();
  }

  /** With fewer, this product alone would break the allowance. */
  private int minCompartments(int product) {
    int min = 1;
    while (min <= cycle.totalCompartments()
        && cycle.scoreAlone(product, min).lostRevenue() > cycle.allowance) {
      min++;
    }
    return min;
  }

  /** Q·K − T·d + Bb = Ib, with a binary for Ib·Bb = 0. Ia and Ba follow from the flows. */
  private void addProduct(int i, int min, int max) {
    int depth = cycle.market.depth()[i];
    double maxSpare = Math.max(0, cycle.stock(i, max) - cycle.demand[i]);
    double maxShortage = Math.max(0, cycle.demand[i] - cycle.stock(i, min));
    double valueIfSold = (cycle.saleValue[i] - cycle.holdingCost[i]) * depth;
    compartments[i] = model.addVariable().integer().lower(min).upper(max).weight(valueIfSold);
    spare[i] = model.addVariable().lower(0).upper(maxSpare).weight(-cycle.saleValue[i]);
    shortage[i] = model.addVariable().lower(0).upper(maxShortage);
    Expression balance = model.addExpression().level(cycle.demand[i]);
    balance.set(compartments[i], depth).set(shortage[i], 1).set(spare[i], -1);
    if (maxSpare > 0 && maxShortage > 0) {
      Variable runsOut = model.addVariable().binary();
      model.addExpression().upper(0).set(shortage[i], 1).set(runsOut, -maxShortage);
      model.addExpression().upper(maxSpare).set(spare[i], 1).set(runsOut, maxSpare);
    }
  }

  /** F_ij ≤ a_ij·Bb_i and Σ_i F_ij ≤ Ib_j. */
  private void addSubstitutionFlowsTo(int j, Expression lostRevenue) {
    Expression withinSpare = model.addExpression().upper(0).set(spare[j], -1);
    for (int i = 0; i < cycle.size(); i++) {
      double share = cycle.market.substitution()[i][j];
      if (share > 0 && shortage[i].getUpperLimit().signum() > 0) {
        Variable flow = model.addVariable().lower(0).weight(cycle.saleValue[j]);
        model.addExpression().upper(0).set(flow, 1).set(shortage[i], -share);
        withinSpare.set(flow, 1);
        lostRevenue.set(flow, -cycle.market.price()[i]);
      }
    }
  }
}
