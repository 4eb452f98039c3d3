package org.vendplan.intake.sales;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.profile.ReportProfile;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.PaymentMethod;

/**
 * One sheet or file of a sales log, in the shape of one row for each sale or total, with its
 * columns' roles.
 */
final class SalesTable {
  private static final int[] NO_COLUMNS = {};
  private static final int MAX_CACHED_CELLS = 10_000;

  final InputTable rows;
  final String sheet;
  final SaleStatusReader statuses;
  final ReportProfile profile;

  /** What all rows cover, where they have no dates. */
  final @Nullable DatePeriod period;

  /** Whether its dates stood across the top. */
  final boolean unpivoted;

  private final Map<ColumnRole, List<String>> headers = new EnumMap<>(ColumnRole.class);
  private final Map<ColumnRole, int[]> positions = new EnumMap<>(ColumnRole.class);
  private final Map<String, Double> numbersByCell = new HashMap<>();
  private final Map<String, PaymentMethod> paymentsByCell = new HashMap<>();

  SalesTable(
      InputTable rows,
      String sheet,
      Map<ColumnRole, ColumnCandidate> columns,
      SaleStatusReader statuses,
      ReportProfile profile,
      @Nullable DatePeriod period,
      boolean unpivoted) {
    this.rows = rows;
    this.sheet = sheet;
    this.statuses = statuses;
    this.profile = profile;
    this.period = period;
    this.unpivoted = unpivoted;
    columns.forEach(
        (role, column) -> {
          headers.put(role, column.parts());
          positions.put(role, column.parts().stream().mapToInt(rows::position).toArray());
        });
  }

  boolean has(ColumnRole role) {
    return positionsOf(role).length > 0;
  }

  boolean hasMoney() {
    return has(ColumnRole.PRICE) || has(ColumnRole.AMOUNT);
  }

  /** The role of the column that counts its units, whether or not it has one. */
  ColumnRole unitsRole() {
    return has(ColumnRole.RUNNING_TOTAL) ? ColumnRole.RUNNING_TOTAL : ColumnRole.QUANTITY;
  }

  /** The role's own name where no column has it. */
  String header(ColumnRole role) {
    return String.join("+", headers.getOrDefault(role, List.of(role.toString())));
  }

  /** Empty where no column has the role. Of a sum, the first part that is filled. */
  String cell(TableRow row, ColumnRole role) {
    for (int position : positionsOf(role)) {
      String cell = row.cell(position);
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  boolean isContinued(TableRow row, ColumnRole role) {
    return has(role) && row.isContinued(positionsOf(role)[0]);
  }

  /** The sum of the role's cells; NaN if all are empty or a dash. */
  double number(TableRow row, ColumnRole role, NumberRange range) {
    double sum = Double.NaN;
    for (int position : positionsOf(role)) {
      String cell = row.cell(position);
      boolean nothing =
          cell.isEmpty()
              || cell.equals("-")
              || (positionsOf(role).length > 1 && ColumnCandidate.standsForNothing(cell));
      if (!nothing) {
        sum = (Double.isNaN(sum) ? 0 : sum) + range.check(cell, numberIn(cell));
      }
    }
    return sum;
  }

  PaymentMethod paymentMethod(TableRow row) {
    if (!has(ColumnRole.PAYMENT_METHOD)) {
      return PaymentMethod.UNKNOWN;
    } else if (paymentsByCell.size() > MAX_CACHED_CELLS) {
      paymentsByCell.clear();
    }
    return paymentsByCell.computeIfAbsent(cell(row, ColumnRole.PAYMENT_METHOD), PaymentMethod::of);
  }

  /** Whether both are parts of one report: the same headers have the roles that make a sale. */
  boolean isLike(SalesTable other) {
    return Stream.of(
            ColumnRole.TIME,
            ColumnRole.PERIOD_START,
            ColumnRole.MACHINE,
            ColumnRole.PRODUCT,
            ColumnRole.QUANTITY,
            ColumnRole.RUNNING_TOTAL)
        .allMatch(
            role ->
                has(role) == other.has(role)
                    && NameNormalizer.key(header(role))
                        .equals(NameNormalizer.key(other.header(role))));
  }

  /** Amounts repeat, and one with a currency is slow to read. */
  private double numberIn(String cell) {
    if (numbersByCell.size() > MAX_CACHED_CELLS) {
      numbersByCell.clear();
    }
    return numbersByCell.computeIfAbsent(cell, rows.numbers()::parse);
  }

  private int[] positionsOf(ColumnRole role) {
    return positions.getOrDefault(role, NO_COLUMNS);
  }
}
