package org.vendplan.formats.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/**
 * Tells a totals row from an item that is called Total. Beside its label a totals row has only
 * numbers, and it either lacks a required cell or holds the sums of the rows above.
 */
public final class TotalsRowDetector {
  private static final Set<String> LABELS =
      Set.of(
          ("total totals totale totales totaal totalt totaux subtotal subtotals grand sum summe"
               + " summa suma somme soma gesamt gesamtsumme gesamtergebnis insgesamt zwischensumme"
               + " razem toplam итого всего 합계 총계 소계 총합 총합계 合計 総計 小計 総合計 合计 总计 小计 總計 汇总")
              .split(" ", -1));
  private static final BitSet LABEL_INITIALS = new BitSet();
  private static final int MAX_LABEL_LENGTH = 40;

  static {
    LABELS.forEach(label -> LABEL_INITIALS.set(label.charAt(0)));
  }

  private final List<Integer> requiredColumns;
  private final HeaderRow header;
  private final NumberParser numbers;
  private @Nullable Set<Long> rowsWithSums;

  TotalsRowDetector(List<Integer> requiredColumns, HeaderRow header, NumberParser numbers) {
    this.requiredColumns = requiredColumns;
    this.header = header;
    this.numbers = numbers;
  }

  /** Whether it has a label such as Total, and only numbers beside that. */
  public static boolean hasLabel(RawRow row) {
    return labelPosition(row) >= 0;
  }

  /** Whether a word in lower case is one with which totals are labelled. */
  public static boolean isTotalsWord(String word) {
    return LABELS.contains(word) && !word.equals("grand");
  }

  boolean isTotalsRow(RawRow row) {
    int label = labelPosition(row);
    if (label < 0) {
      return false;
    }
    if (requiredColumns.stream().anyMatch(column -> row.cell(column).isEmpty())
        || filledColumnsExcept(row, label).findAny().isEmpty()) {
      return true;
    }
    if (rowsWithSums == null) {
      rowsWithSums = findRowsWithSums();
    }
    return rowsWithSums.contains(row.number());
  }

  /** The position of the label in a row that has only numbers beside it, or -1. */
  private static int labelPosition(RawRow row) {
    for (int i = 0; i < row.cells().size(); i++) {
      if (isLabel(row.cell(i))) {
        return filledColumnsExcept(row, i).allMatch(column -> isNumber(row.cell(column))) ? i : -1;
      }
    }
    return -1;
  }

  private static boolean isNumber(String cell) {
    return cell.equals("-") || !Double.isNaN(NumberParser.WITH_POINT.valueOrNaN(cell));
  }

  private static boolean isLabel(String cell) {
    if (cell.isEmpty()
        || cell.length() > MAX_LABEL_LENGTH
        || !LABEL_INITIALS.get(Character.toLowerCase(cell.charAt(0)))) {
      return false;
    }
    int end = 1;
    while (end < cell.length() && Character.isLetter(cell.charAt(end))) {
      end++;
    }
    String word = cell.substring(0, end).toLowerCase(Locale.ROOT);
    if (word.equals("grand")) {
      return NameNormalizer.key(cell).startsWith("grandtotal");
    }
    // Korean and Chinese forms put spaces between a label's characters.
    return LABELS.contains(end == 1 ? NameNormalizer.key(cell) : word);
  }

  private static IntStream filledColumnsExcept(RawRow row, int label) {
    return IntStream.range(0, row.cells().size()).filter(i -> i != label && !row.cell(i).isEmpty());
  }

  /** The labelled rows that sum all rows above them, or those since the last such row. */
  private Set<Long> findRowsWithSums() {
    Set<Long> found = new HashSet<>();
    double[] totals = new double[InputLimits.COLUMNS];
    double[] subtotals = new double[InputLimits.COLUMNS];
    try (Stream<RawRow> body = header.body()) {
      for (var rows = body.iterator(); rows.hasNext(); ) {
        RawRow row = rows.next();
        int label = labelPosition(row);
        if (label >= 0 && (showsSums(row, label, totals) || showsSums(row, label, subtotals))) {
          found.add(row.number());
          Arrays.fill(subtotals, 0);
          continue;
        }
        for (int i : filledColumnsExcept(row, -1).toArray()) {
          double value = numbers.valueOrNaN(row.cell(i));
          totals[i] += Double.isNaN(value) ? 0 : value;
          subtotals[i] += Double.isNaN(value) ? 0 : value;
        }
      }
    }
    return found;
  }

  private boolean showsSums(RawRow row, int label, double[] sums) {
    return filledColumnsExcept(row, label)
        .allMatch(i -> row.cell(i).equals("-") || isRounded(row.cell(i), sums[i]));
  }

  private boolean isRounded(String shown, double sum) {
    return Math.abs(numbers.valueOrNaN(shown) - sum) <= 0.0051 + 1e-4 * Math.abs(sum);
  }
}
