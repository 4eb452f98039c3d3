package org.vendplan.formats.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/**
 * Tells a totals row from an item that is called Total: beside its label it has only numbers, and
 * it lacks something that an item needs or holds the sums of the rows above.
 */
final class TotalsRowDetector {
  private static final Set<String> LABELS =
      Set.of(
          ("total totals totale totales totaal totalt totaux subtotal subtotals grand sum summe"
               + " summa suma somme soma gesamt gesamtsumme gesamtergebnis insgesamt zwischensumme"
               + " razem toplam итого всего 합계 총계 소계 총합 총합계 合計 総計 小計 総合計 合计 总计 小计 總計 汇总")
              .split(" ", -1));
  private static final BitSet INITIALS = new BitSet();
  private static final int LONGEST_LABEL = 40;

  static {
    LABELS.forEach(label -> INITIALS.set(label.charAt(0)));
  }

  private final List<Integer> required;
  private final Supplier<Stream<RawRow>> body;
  private final NumberParser numbers;
  private @Nullable Set<Long> summing;

  TotalsRowDetector(List<Integer> required, Supplier<Stream<RawRow>> body, NumberParser numbers) {
    this.required = required;
    this.body = body;
    this.numbers = numbers;
  }

  boolean isTotals(RawRow line) {
    int label = label(line);
    if (label < 0) {
      return false;
    }
    if (required.stream().anyMatch(column -> line.cell(column).isEmpty())
        || figures(line, label).findAny().isEmpty()) {
      return true;
    }
    if (summing == null) {
      summing = summingRows();
    }
    return summing.contains(line.number());
  }

  /** The position of the label in a row that has only numbers beside it, or -1. */
  private int label(RawRow line) {
    for (int i = 0; i < line.cells().size(); i++) {
      if (isLabel(line.cell(i))) {
        return figures(line, i).allMatch(column -> isFigure(line.cell(column))) ? i : -1;
      }
    }
    return -1;
  }

  private static boolean isFigure(String cell) {
    return cell.equals("-") || !Double.isNaN(NumberParser.WITH_POINT.valueOrNaN(cell));
  }

  private static boolean isLabel(String cell) {
    if (cell.isEmpty()
        || cell.length() > LONGEST_LABEL
        || !INITIALS.get(Character.toLowerCase(cell.charAt(0)))) {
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
    // Korean and Chinese forms space their labels out.
    return LABELS.contains(end == 1 ? NameNormalizer.key(cell) : word);
  }

  private static IntStream figures(RawRow line, int label) {
    return IntStream.range(0, line.cells().size())
        .filter(i -> i != label && !line.cell(i).isEmpty());
  }

  private Set<Long> summingRows() {
    Set<Long> rows = new HashSet<>();
    double[] all = new double[InputLimits.COLUMNS];
    double[] group = new double[InputLimits.COLUMNS];
    try (Stream<RawRow> lines = body.get()) {
      lines.forEach(
          line -> {
            int label = label(line);
            if (label >= 0 && (holds(line, label, all) || holds(line, label, group))) {
              rows.add(line.number());
              Arrays.fill(group, 0);
              return;
            }
            figures(line, -1)
                .forEach(
                    i -> {
                      double value = numbers.valueOrNaN(line.cell(i));
                      all[i] += Double.isNaN(value) ? 0 : value;
                      group[i] += Double.isNaN(value) ? 0 : value;
                    });
          });
    }
    return rows;
  }

  /** Allows for sums that are shown rounded. */
  private boolean holds(RawRow line, int label, double[] sums) {
    return figures(line, label)
        .filter(i -> !line.cell(i).equals("-"))
        .allMatch(
            i ->
                Math.abs(numbers.valueOrNaN(line.cell(i)) - sums[i])
                    <= 0.0051 + 1e-4 * Math.abs(sums[i]));
  }
}
