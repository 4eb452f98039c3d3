package org.vendplan.formats.results;

import org.vendplan.domain.ledger.Estimate;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.formats.table.Decimals;

/** A run's headline figures, worded alike in the terminal and the report. */
public final class Figures {
  private Figures() {}

  public static String profit(Outcome outcome) {
    return withMargin(outcome.profit());
  }

  /** Empty for the base itself. A percentage of a loss would mislead, and is left out. */
  public static String gain(Outcome outcome, Outcome base) {
    Estimate gain = outcome.gain();
    if (gain == null) {
      return "";
    }
    String sign = gain.mean() > 0 ? "+" : "";
    return sign
        + withMargin(gain)
        + (base.profit().mean() > 0
            ? " (" + sign + percent(gain.mean() / base.profit().mean()) + ")"
            : "");
  }

  public static String percent(double share) {
    return Decimals.fixed(100 * share, 1) + "%";
  }

  /** Such as "1 day" or "3 days". */
  public static String count(long count, String noun) {
    return Decimals.grouped((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String withMargin(Estimate estimate) {
    Double margin = estimate.margin();
    return Decimals.grouped(estimate.mean(), 0)
        + (margin == null ? "" : " ± " + Decimals.grouped(margin, 0));
  }
}
