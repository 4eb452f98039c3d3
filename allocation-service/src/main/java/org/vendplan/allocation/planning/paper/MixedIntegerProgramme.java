package org.vendplan.allocation.planning.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** The paper's mixed-integer programme for a fixed interval, solved by ojAlgo. */
final class MixedIntegerProgramme {
  /** Bounds both the nodes and each node's pivots, so that the answer owes nothing to the clock. */
  private static final int MOST_ITERATIONS = 100;

  static {
    System.setProperty("shut.up.ojAlgo", "true");
    // With its presolvers and cuts, ojAlgo misses the optimum about ten times as often.
    ExpressionsBasedModel.clearPresolvers();
  }

  private final RefillCycleModel cycle;
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final Variable[] compartments;

  /** Ib and Bb: stock and shortage at the cycle's end, before substitution. */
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
    int total = cycle.market.machine().compartments();
    int[] least = IntStream.range(0, cycle.size()).map(this::leastCompartments).toArray();
    int free = total - Arrays.stream(least).sum();
    if (free < 0) {
      return Optional.empty();
    }
    Expression all = model.addExpression().level(total);
    Expression lost = model.addExpression().upper(cycle.allowance);
    for (int i = 0; i < cycle.size(); i++) {
      addProduct(i, least[i], least[i] + free);
      all.set(compartments[i], 1);
      lost.set(shortage[i], cycle.market.price()[i]);
    }
    for (int j = 0; j < cycle.size(); j++) {
      addFlowsTo(j, lost);
    }
    model.options.iterations_abort = MOST_ITERATIONS;
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withGMICutConfiguration(
                new IntegerStrategy.GMICutConfiguration().withFractionality(0.5)));
    Optimisation.Result result = model.maximise();
    int[] layout =
        Arrays.stream(compartments)
            .mapToInt(k -> (int) Math.round(result.doubleValue(model.indexOf(k))))
            .toArray();
    boolean whole =
        Arrays.stream(layout).sum() == total && Arrays.stream(layout).allMatch(k -> k >= 1);
    return result.getState().isFeasible() && whole ? Optional.of(layout) : Optional.empty();
  }

  /** With fewer, this product alone would break the allowance. */
  private int leastCompartments(int product) {
    int least = 1;
    while (least <= cycle.market.machine().compartments()
        && cycle.alone(product, least).lost() > cycle.allowance) {
      least++;
    }
    return least;
  }

  /**
   * Q·K − T·d + Bb = Ib, with a binary for Ib·Bb = 0. Ia and Ba follow from these and the flows.
   */
  private void addProduct(int i, int least, int most) {
    int depth = cycle.market.depth()[i];
    double mostSpare = Math.max(0, cycle.stock(i, most) - cycle.demand[i]);
    double mostShort = Math.max(0, cycle.demand[i] - cycle.stock(i, least));
    compartments[i] =
        model
            .addVariable()
            .integer()
            .lower(least)
            .upper(most)
            .weight((cycle.worth[i] - cycle.holding[i]) * depth);
    spare[i] = model.addVariable().lower(0).upper(mostSpare).weight(-cycle.worth[i]);
    shortage[i] = model.addVariable().lower(0).upper(mostShort);
    model
        .addExpression()
        .level(cycle.demand[i])
        .set(compartments[i], depth)
        .set(shortage[i], 1)
        .set(spare[i], -1);
    if (mostSpare > 0 && mostShort > 0) {
      Variable runsOut = model.addVariable().binary();
      model.addExpression().upper(0).set(shortage[i], 1).set(runsOut, -mostShort);
      model.addExpression().upper(mostSpare).set(spare[i], 1).set(runsOut, mostSpare);
    }
  }

  /** F_ij ≤ a_ij·Bb_i and Σ_i F_ij ≤ Ib_j. */
  private void addFlowsTo(int j, Expression lost) {
    Expression room = model.addExpression().upper(0).set(spare[j], -1);
    for (int i = 0; i < cycle.size(); i++) {
      double share = cycle.market.substitution()[i][j];
      if (share > 0 && shortage[i].getUpperLimit().signum() > 0) {
        Variable flow = model.addVariable().lower(0).weight(cycle.worth[j]);
        model.addExpression().upper(0).set(flow, 1).set(shortage[i], -share);
        room.set(flow, 1);
        lost.set(flow, -cycle.market.price()[i]);
      }
    }
  }
}
