package org.vendplan.intake.sales;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.RowDates.RowTime;
import org.vendplan.intake.sales.SaleStatusReader.RowStatus;
import org.vendplan.intake.sales.profile.ProductCellFormat.Item;
import org.vendplan.intake.sales.shape.SoldLine;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;
import org.vendplan.intake.sales.vocabulary.SaleStatus;

/**
 * The second pass over one table. It turns rows into what they sold, and accounts for each that
 * sold nothing.
 */
final class SaleRowParser {
  private static final NumberRange QUANTITY = new NumberRange(-1e6, 1e6);
  private static final Set<String> ID_PLACEHOLDERS =
      Set.of("", "0", "-", "--", "n/a", "na", "null", "none", "cash");

  /** What Excel leaves of a long number, such as 2.60131E+19. */
  private static final Pattern ROUNDED_ID = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

  private static final String STATUS_ADVICE =
      "say what a value means with --status VALUE=sold, failed or refund, or sales_statuses in"
          + " settings.yaml";

  private final SalesTable table;
  private final SalesLogSurvey survey;
  private final SetAsideRows setAside = new SetAsideRows();
  private final Map<String, Long> mostUnits;
  private final BiPredicate<TableRow, Boolean> isNoRepeat;
  private final double amountUnit;
  private final double priceUnit;

  /** The role of the cell to blame if parsing throws. */
  private ColumnRole roleBeingRead = ColumnRole.PRODUCT;

  SaleRowParser(SalesTable table, SalesLogSurvey survey, SalesLogOptions options) {
    this.table = table;
    this.survey = survey;
    mostUnits = options.known().mostUnits();
    isNoRepeat = (row, hasId) -> survey.repeats.accepts(row, hasId, setAside);
    amountUnit = moneyUnit(ColumnRole.AMOUNT, options);
    priceUnit = moneyUnit(ColumnRole.PRICE, options);
  }

  /** Exports fill the id of a cash sale with a dash or the like, and Excel rounds long ones. */
  static boolean isTransactionId(String cell) {
    return cell.length() > 4
        ? !isRoundedId(cell)
        : !ID_PLACEHOLDERS.contains(cell.toLowerCase(Locale.ROOT));
  }

  boolean isInCents() {
    return amountUnit > 1 || priceUnit > 1;
  }

  /** Returns whether the row was used. */
  boolean parse(TableRow row, Consumer<SoldLine> sink) {
    if (!survey.matchesFilters(row)) {
      setAside.add(row, null, "not matching --where");
      return false;
    } else if (survey.isSubtotal(table, row)) {
      setAside.add(row, null, "of subtotals");
      return false;
    }
    RowStatus status = table.statuses.statusOf(row);
    if (status.status() == SaleStatus.FAILED || status.status() == SaleStatus.NO_SALE) {
      String fault =
          status.status() == SaleStatus.FAILED
              ? "of a failed or cancelled vend"
              : "of a test, a refill or a fee";
      setAside.addWithValue(row, status.column(), fault, "set aside", STATUS_ADVICE);
      return false;
    }
    try {
      return parseCells(row, status, isNoRepeat, sink);
    } catch (BadValueException bad) {
      reportBadCell(row, roleBeingRead, bad);
      return false;
    }
  }

  /** Why the last row was not used. It must be asked after each row. */
  Optional<String> takeLastFault() {
    return setAside.takeLastFault();
  }

  /** Reads a row that is no sale by its status as the sale that it would have been, if it can. */
  void parseAsIfSold(TableRow row, Consumer<SoldLine> sink) {
    try {
      parseCells(row, SaleStatusReader.SOLD, (any, hasId) -> true, sink);
    } catch (BadValueException unreadable) {
      // The row is reported for its status already, and cancels nothing.
    }
  }

  List<InputProblem> setAsideRows() {
    return setAside.report(table.rows.name());
  }

  private boolean parseCells(
      TableRow row,
      RowStatus status,
      BiPredicate<TableRow, Boolean> counts,
      Consumer<SoldLine> sink) {
    roleBeingRead = ColumnRole.PRODUCT;
    List<Item> items = survey.productCells.itemsIn(table.cell(row, ColumnRole.PRODUCT));
    String product = items.size() == 1 ? survey.products.nameFor(items.get(0).product()) : "";
    roleBeingRead = ColumnRole.MACHINE;
    String machine = survey.machines.nameFor(survey.machineCell(table, row));
    roleBeingRead = table.has(ColumnRole.PERIOD_START) ? ColumnRole.PERIOD_START : ColumnRole.TIME;
    RowTime time = survey.dates.of(table, row, setAside);
    double amount = amount(row);
    double units = items.size() == 1 ? units(row, amount, time) * items.get(0).quantity() : 1;
    double paid = Double.isNaN(amount) ? atListedPrice(row, items, units) : amount;
    // Exports put a refund's minus on the quantity, the money, both or neither.
    double sign = status.status() == SaleStatus.REFUND || units < 0 || paid < 0 ? -1 : 1;
    String id = transactionId(row);
    if (!accepts(row, time, sign * Math.abs(units), paid, status)
        || !fits(row, machine, units / time.days())
        || !counts.test(row, !id.isEmpty())) {
      return false;
    }
    reportCounted(row, sign, paid, status);
    var sale =
        new Sale(
            time.start(),
            machine,
            product,
            sign * Math.abs(units),
            Double.isNaN(paid) ? null : Double.valueOf(sign * Math.abs(paid)),
            id,
            table.paymentMethod(row).cashShare());
    var line =
        new SoldLine(
            sale,
            time.days(),
            NameNormalizer.nameIn(table.cell(row, ColumnRole.CATEGORY)),
            table.has(ColumnRole.SLOT) ? table.cell(row, ColumnRole.SLOT) : items.get(0).slot(),
            row.number());
    if (items.size() == 1) {
      sink.accept(line);
    } else {
      splitBasket(row, line, items, sink);
    }
    return true;
  }

  private void splitBasket(
      TableRow row, SoldLine basket, List<Item> items, Consumer<SoldLine> sink) {
    Sale whole = basket.sale();
    Double paid = whole.amount();
    double[] shares =
        survey.productCells.shares(items, paid == null ? 0 : Math.abs(paid) * amountUnit);
    for (int i = 0; i < shares.length; i++) {
      Item item = items.get(i);
      if (item.product().isEmpty() || item.product().indexOf(0) >= 0 || item.quantity() == 0) {
        setAside.add(
            row,
            table.header(ColumnRole.PRODUCT),
            "with an item without a product",
            "counted without that item",
            "");
      } else {
        Double amount = paid == null ? null : Double.valueOf(Sale.roundAmount(paid * shares[i]));
        var sale =
            new Sale(
                whole.time(),
                whole.machine(),
                survey.products.nameFor(item.product()),
                whole.units() * item.quantity(),
                amount,
                whole.id(),
                whole.cashShare());
        sink.accept(new SoldLine(sale, basket.days(), "", item.slot(), basket.row()));
      }
    }
  }

  /** NaN where it is not known. An amount that is merged over several rows counts in the first. */
  private double amount(TableRow row) {
    if (table.isContinued(row, ColumnRole.AMOUNT)) {
      return 0;
    }
    return money(row, ColumnRole.AMOUNT) / amountUnit;
  }

  private double atListedPrice(TableRow row, List<Item> items, double units) {
    double price = money(row, ColumnRole.PRICE) / priceUnit;
    if (Double.isNaN(price) && !survey.productCells.arePlain()) {
      return items.size() == 1
          ? items.get(0).price() * Math.abs(units)
          : items.stream().mapToDouble(item -> item.price() * item.quantity()).sum();
    }
    return price * Math.abs(units);
  }

  /**
   * A sale stands even if its money cannot be read, unless the decimal mark is what is in doubt.
   */
  private double money(TableRow row, ColumnRole role) {
    roleBeingRead = role;
    try {
      return table.number(row, role, NumberRange.SIGNED);
    } catch (BadValueException bad) {
      if (table.rows.numbers().isAmbiguous(table.cell(row, role))) {
        throw bad;
      }
      return Double.NaN;
    }
  }

  /** An empty quantity is one unit in a row that was paid for, and none among totals. */
  private double units(TableRow row, double amount, RowTime time) {
    roleBeingRead = table.unitsRole();
    if (!table.has(roleBeingRead)) {
      return 1;
    }
    double units =
        table.number(
            row,
            roleBeingRead,
            roleBeingRead == ColumnRole.QUANTITY ? QUANTITY : NumberRange.MONEY);
    if (table.profile.zeroQuantityIsOne() && (units == 0 || Double.isNaN(units))) {
      return 1;
    } else if (!Double.isNaN(units)) {
      return units;
    } else if (roleBeingRead == ColumnRole.QUANTITY && isTotal(time)) {
      return 0;
    } else if (roleBeingRead == ColumnRole.QUANTITY && Math.abs(amount) > 0) {
      setAside.add(
          row,
          table.header(roleBeingRead),
          "with an amount but no quantity",
          "counted as one unit",
          "");
      return 1;
    }
    throw new BadValueException("", "is empty");
  }

  private boolean isTotal(RowTime time) {
    return table.unpivoted || table.period != null || time.days() > 1;
  }

  private String transactionId(TableRow row) {
    String id = table.cell(row, ColumnRole.TRANSACTION);
    if (isRoundedId(id)) {
      setAside.add(
          row,
          table.header(ColumnRole.TRANSACTION),
          "whose id a spreadsheet has rounded",
          "read as having none",
          "export the file again, and do not save it from Excel");
    }
    return isTransactionId(id) ? id : "";
  }

  private boolean accepts(TableRow row, RowTime time, double units, double paid, RowStatus status) {
    boolean onlyIfPaid =
        status.status() == SaleStatus.SOLD_IF_PAID || status.status() == SaleStatus.UNKNOWN;
    if (table.period == null && survey.dates.isFarOff(time)) {
      setAside.add(row, table.header(ColumnRole.TIME), "with a date far from all others");
    } else if (units == 0 && !table.has(ColumnRole.RUNNING_TOTAL)) {
      if (!isTotal(time)) {
        setAside.add(row, table.header(ColumnRole.QUANTITY), "with a quantity of 0");
      }
    } else if (status.status() == SaleStatus.REFUNDED && units > 0) {
      setAside.addWithValue(row, status.column(), "of a refunded sale", "set aside", STATUS_ADVICE);
    } else if (onlyIfPaid && paid == 0) {
      setAside.addWithValue(
          row,
          status.column(),
          "with nothing paid and no status of a sale",
          "set aside",
          STATUS_ADVICE);
    } else {
      return true;
    }
    return false;
  }

  private boolean fits(TableRow row, String machine, double unitsPerDay) {
    boolean tooMany =
        Math.abs(unitsPerDay) > mostUnits.getOrDefault(machine, Long.MAX_VALUE)
            && !table.has(ColumnRole.RUNNING_TOTAL);
    if (tooMany) {
      setAside.addWithValue(
          row,
          table.header(ColumnRole.QUANTITY),
          "with over three times the units that the machine holds",
          "set aside",
          "if it is right, correct the machine's size, or state the rows' period");
    }
    return !tooMany;
  }

  private void reportCounted(TableRow row, double sign, double paid, RowStatus status) {
    if (status.status() == SaleStatus.REFUND) {
      setAside.addWithValue(
          row, status.column(), "of a refund", "taken off the sales", STATUS_ADVICE);
    } else if (sign < 0) {
      setAside.add(row, null, "with a negative quantity or amount", "taken off the sales", "");
    } else if (status.status() == SaleStatus.UNKNOWN) {
      setAside.addWithValue(
          row, status.column(), "with an unknown status", "counted", STATUS_ADVICE);
    }
    if (table.isContinued(row, ColumnRole.AMOUNT)) {
      setAside.add(
          row,
          table.header(ColumnRole.AMOUNT),
          "that shares its amount with the item before",
          "counted with all the money on the first item",
          "for each product's revenue, name the items' own column with --column amount=HEADER");
    }
    if (Double.isNaN(paid) && table.hasMoney()) {
      String column =
          table.header(table.has(ColumnRole.AMOUNT) ? ColumnRole.AMOUNT : ColumnRole.PRICE);
      setAside.add(row, column, "without readable money", "counted in units only", "");
    }
  }

  /** A row with an ambiguous number is a real sale, so it is an error and is not set aside. */
  private void reportBadCell(TableRow row, ColumnRole role, BadValueException bad) {
    String cell = table.cell(row, role);
    String column = table.header(role);
    boolean time = role == ColumnRole.TIME || role == ColumnRole.PERIOD_START;
    if (time && table.period != null) {
      row.error(null, bad.reason());
    } else if (cell.isEmpty() || (role == ColumnRole.PRODUCT && !survey.productCells.arePlain())) {
      setAside.add(row, column, "without a " + role);
    } else if (time && new TimestampScanner(cell).isDate()) {
      setAside.add(
          row,
          column,
          role == ColumnRole.TIME
              ? "with an impossible date or time"
              : "with an impossible period");
    } else if (!time && table.rows.numbers().isAmbiguous(cell)) {
      row.error(column, bad.reason());
    } else {
      setAside.add(row, column, "with an unreadable " + role);
    }
  }

  /** What the role's numbers are divided by. */
  private double moneyUnit(ColumnRole role, SalesLogOptions options) {
    boolean said = table.profile.inCents() || HeaderDictionary.isInCents(table.header(role));
    return table.has(role) && options.inCents().orElse(said) ? 100 : 1;
  }

  private static boolean isRoundedId(String cell) {
    return cell.indexOf('+') > 0 && ROUNDED_ID.matcher(cell).matches();
  }
}
