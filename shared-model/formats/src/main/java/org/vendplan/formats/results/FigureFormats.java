package org.vendplan.formats.results;

import java.util.List;
import java.util.stream.Collectors;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.formats.value.NumberFormats;

/** Words counts, shares and a run's headline figures alike in the terminal and on the pages. */
public final class FigureFormats {
  private FigureFormats() {}

  public static String profit(PolicyOutcome outcome) {
    return withMargin(outcome.profit());
  }

  /** Empty for the base itself. A percentage of a loss would mislead, and is left out. */
  public static String gain(PolicyOutcome outcome, PolicyOutcome base) {
    MeanEstimate gain = outcome.gain();
    if (gain == null) {
      return "";
    }
    String sign = gain.mean() > 0 ? "+" : "";
    double baseProfit = base.profit().mean();
    String share = baseProfit > 0 ? " (" + sign + percent(gain.mean() / baseProfit) + ")" : "";
    return sign + withMargin(gain) + share;
  }

  public static String percent(double share) {
    return NumberFormats.fixed(100 * share, 1) + "%";
  }

  /** Such as "1 day" or "3 days". */
  public static String count(long count, String noun) {
    return NumberFormats.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String withMargin(MeanEstimate estimate) {
    Double margin = estimate.margin();
    String mean = NumberFormats.grouped(estimate.mean(), 0);
    return margin == null ? mean : mean + " ± " + NumberFormats.grouped(margin, 0);
  }

  /** The first ten in quotes, and that there are more. */
  public static String firstNames(List<String> names) {
    return names.stream().limit(10).collect(Collectors.joining("', '", "'", "'"))
        + (names.size() > 10 ? " and more" : "");
  }
}
