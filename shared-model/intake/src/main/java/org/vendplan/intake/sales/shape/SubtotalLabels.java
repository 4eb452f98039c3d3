package org.vendplan.intake.sales.shape;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.TotalsRowDetector;

/**
 * Tells subtotals such as "Gym Total" from products such as "Colgate Total". Every row of a
 * subtotal's label holds the sum of the rows since an earlier subtotal, or since the table began.
 */
public final class SubtotalLabels {
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}]+");
  private static final Pattern ALL =
      Pattern.compile(
          "(?iu)\\(?all\\)?|all (products|items|machines|locations|devices|categories)|alle"
              + " (produkte|artikel|automaten)|全部|所有商品|전체");

  private final Set<Long> sumsAtSubtotals = new HashSet<>();
  private final Map<String, Boolean> alwaysSums = new HashMap<>();
  private double sum;
  private int rowsSinceSubtotal;
  private boolean anySumsSeveral;

  /** Whether a name begins or ends as the label of totals does. */
  public static boolean mayBeLabel(String name) {
    String[] words = NO_LETTERS.splitAsStream(name.toLowerCase(Locale.ROOT)).toArray(String[]::new);
    String end = name.substring(Math.max(0, name.length() - 2));
    return ALL.matcher(name).matches()
        || TotalsRowDetector.isTotalsWord(end)
        || (words.length > 0
            && (TotalsRowDetector.isTotalsWord(words[0])
                || TotalsRowDetector.isTotalsWord(words[words.length - 1])));
  }

  public void beginTable() {
    sumsAtSubtotals.add(inCents(sum));
    rowsSinceSubtotal = 0;
  }

  /** Takes each row's quantity or amount in order, with its name if that may be a label. */
  public void add(@Nullable String label, double value) {
    boolean sums = label != null && sumsAtSubtotals.contains(inCents(sum - value));
    if (label != null) {
      alwaysSums.merge(label, sums, Boolean::logicalAnd);
    }
    if (sums || (label != null && ALL.matcher(label).matches())) {
      anySumsSeveral |= rowsSinceSubtotal > 1;
      beginTable();
    } else if (!Double.isNaN(value)) {
      sum += value;
      rowsSinceSubtotal++;
    }
  }

  public Set<String> confirmed() {
    return alwaysSums.keySet().stream()
        .filter(
            label ->
                ALL.matcher(label).matches()
                    || (anySumsSeveral && alwaysSums.getOrDefault(label, false)))
        .collect(Collectors.toSet());
  }

  private static long inCents(double value) {
    return Double.isNaN(value) ? Long.MIN_VALUE : Math.round(value * 100);
  }
}
