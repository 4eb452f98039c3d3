package org.vendplan.intake.sales;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.DateOrderDetector;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.SaleStatusReader.RowStatus;
import org.vendplan.intake.sales.SaleStatusReader.SaleStatus;

/** Turns the rows of a log into sales, and accounts for each row that is not one. */
final class SaleRowParser {
  private static final NumberRange QUANTITY = new NumberRange(-1e6, 1e6);
  private static final Set<String> ID_PLACEHOLDERS =
      Set.of("", "0", "-", "--", "n/a", "na", "null", "none", "cash");

  final InputTable table;
  private final Map<ColumnRole, String> headers;
  private final SaleStatusReader statuses;
  private final SalesLogOptions options;
  private final SpellingUnifier machines = new SpellingUnifier();
  private final SpellingUnifier products = new SpellingUnifier();
  private final RepeatedRowFilter repeats;
  private final SetAsideRows setAside = new SetAsideRows();

  /** The role of the cell to blame if parsing throws. */
  private ColumnRole roleBeingRead = ColumnRole.PRODUCT;

  SaleRowParser(ColumnRoleAssigner.AssignedColumns columns, SalesLogOptions options) {
    table = columns.table();
    headers = columns.headers();
    statuses = columns.statuses();
    this.options = options;
    repeats = new RepeatedRowFilter(options.repeats());
  }

  /** Exports fill the id of a cash sale with a dash or the like. */
  static boolean isTransactionId(String cell) {
    return cell.length() > 4 || !ID_PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The first pass, which settles spellings, repeats and date order. Empty after an error. */
  Optional<TimeColumnParser> survey() {
    var dates = new DateOrderDetector();
    table.quietly().forEach(row -> survey(row, dates));
    boolean named = unify(ColumnRole.MACHINE, machines) && unify(ColumnRole.PRODUCT, products);
    var times = dates.parser(table, header(ColumnRole.TIME), options.dateOrder(), options.zone());
    return named ? times : Optional.empty();
  }

  /** The second pass. Null for a row that is set aside. */
  @Nullable Sale parse(TableRow row, TimeColumnParser times) {
    if (!matchesFilters(row)) {
      setAside.add(row, null, "not matching --where");
      return null;
    }
    RowStatus status = statuses.statusOf(row);
    if (status.status() == SaleStatus.FAILED) {
      setAside.add(row, status.column(), "of a failed or cancelled vend");
      return null;
    }
    try {
      Sale sale = readCells(row, times, status.status() == SaleStatus.REFUND);
      return accepts(row, sale, status, times) ? sale : null;
    } catch (BadValueException bad) {
      reportBadCell(row, roleBeingRead, bad);
      return null;
    }
  }

  List<InputProblem> setAsideRows() {
    return setAside.report(table.name());
  }

  boolean has(ColumnRole role) {
    return headers.containsKey(role);
  }

  String cell(TableRow row, ColumnRole role) {
    String header = headers.get(role);
    return header == null ? "" : row.cell(header);
  }

  private void survey(TableRow row, DateOrderDetector dates) {
    String time = cell(row, ColumnRole.TIME);
    dates.add(time);
    if (matchesFilters(row)) {
      String machine = cell(row, ColumnRole.MACHINE);
      machines.count(machine);
      products.count(cell(row, ColumnRole.PRODUCT));
      repeats.survey(row, machine, time, cell(row, ColumnRole.TIME_OF_DAY));
    }
  }

  private Sale readCells(TableRow row, TimeColumnParser times, boolean refund) {
    String product = products.nameFor(read(row, ColumnRole.PRODUCT));
    String machine =
        has(ColumnRole.MACHINE)
            ? machines.nameFor(read(row, ColumnRole.MACHINE))
            : SalesLogReader.ONLY_MACHINE;
    LocalDateTime time = times.parse(read(row, ColumnRole.TIME), cell(row, ColumnRole.TIME_OF_DAY));
    double units = has(ColumnRole.QUANTITY) ? readNumber(row, ColumnRole.QUANTITY, QUANTITY) : 1;
    double paid = 0;
    if (has(ColumnRole.PRICE) && cell(row, ColumnRole.AMOUNT).isEmpty()) {
      paid = readNumber(row, ColumnRole.PRICE, NumberRange.SIGNED) * Math.abs(units);
    } else if (has(ColumnRole.AMOUNT)) {
      paid = readNumber(row, ColumnRole.AMOUNT, NumberRange.SIGNED);
    }
    // Exports put a refund's minus on the quantity, the money, both or neither.
    double sign = refund || units < 0 || paid < 0 ? -1 : 1;
    Double amount = hasMoney() ? Double.valueOf(sign * Math.abs(paid)) : null;
    String id = cell(row, ColumnRole.TRANSACTION);
    return new Sale(
        time, machine, product, sign * Math.abs(units), amount, isTransactionId(id) ? id : "");
  }

  boolean hasMoney() {
    return has(ColumnRole.PRICE) || has(ColumnRole.AMOUNT);
  }

  private boolean accepts(TableRow row, Sale sale, RowStatus status, TimeColumnParser times) {
    if (times.isFarOff(sale.time())) {
      setAside.add(row, header(ColumnRole.TIME), "with a date far from all others");
    } else if (sale.units() == 0) {
      setAside.add(row, header(ColumnRole.QUANTITY), "with a quantity of 0");
    } else if (status.status() == SaleStatus.REFUNDED && sale.units() > 0) {
      setAside.add(row, status.column(), "of a refunded sale");
    } else if (repeats.accepts(row, !sale.id().isEmpty(), setAside)) {
      if (sale.units() < 0) {
        setAside.add(row, null, "of a refund", "taken off the sales", "");
      } else if (status.status() == SaleStatus.UNKNOWN) {
        String advice = "--where HEADER=VALUE keeps one status only";
        setAside.add(row, status.column(), "with an unknown status", "counted", advice);
      }
      return true;
    }
    return false;
  }

  /** A row with an ambiguous number is a real sale, so it is an error and is not set aside. */
  private void reportBadCell(TableRow row, ColumnRole role, BadValueException bad) {
    String cell = cell(row, role);
    String column = header(role);
    if (cell.isEmpty()) {
      setAside.add(row, column, (role == ColumnRole.AMOUNT ? "without an " : "without a ") + role);
    } else if (role == ColumnRole.TIME && new TimestampScanner(cell).isDate()) {
      setAside.add(row, column, "with an impossible date or time");
    } else if (role != ColumnRole.TIME && table.numbers().isAmbiguous(cell)) {
      row.error(column, bad.reason());
    } else {
      setAside.add(row, column, "with an unreadable " + role);
    }
  }

  /** False, with an error, if the column has too many names to be what it was taken for. */
  private boolean unify(ColumnRole role, SpellingUnifier spellings) {
    if (spellings.areTooMany()) {
      String limit = NumberFormats.grouped(SpellingUnifier.MAX_SPELLINGS) + " names";
      table.headerError(
          header(role), "has more than the limit of " + limit + "; is it the " + role + "?");
      return false;
    }
    spellings.unify(
        options.knownNames(role), cause -> table.problems().warn(null, header(role), cause));
    return true;
  }

  private boolean matchesFilters(TableRow row) {
    for (Map.Entry<String, String> filter : options.where().entrySet()) {
      if (!NameNormalizer.nameIn(row.cell(filter.getKey())).equals(filter.getValue())) {
        return false;
      }
    }
    return true;
  }

  private String header(ColumnRole role) {
    return headers.getOrDefault(role, role.toString());
  }

  private String read(TableRow row, ColumnRole role) {
    roleBeingRead = role;
    return cell(row, role);
  }

  private double readNumber(TableRow row, ColumnRole role, NumberRange range) {
    String cell = read(row, role);
    return range.check(cell, table.numbers().parse(cell));
  }
}
