package org.vendplan.intake.sales;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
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

/** Turns the rows of a log into sales, and accounts for each row that is none. */
final class SaleRowParser {
  private static final NumberRange QUANTITY = new NumberRange(-1e6, 1e6);

  private final InputTable table;
  private final Map<ColumnRole, String> headers;
  private final SaleStatusReader outcomes;
  private final SalesLogOptions options;
  private final SpellingUnifier machines = new SpellingUnifier();
  private final SpellingUnifier products = new SpellingUnifier();
  private final RepeatedRowFilter repetition;
  private final SetAsideRows setAside = new SetAsideRows();
  private ColumnRole reading = ColumnRole.PRODUCT;

  SaleRowParser(ColumnRoleAssigner.AssignedColumns layout, SalesLogOptions options) {
    table = layout.table();
    headers = layout.headers();
    outcomes = layout.outcomes();
    this.options = options;
    repetition = new RepeatedRowFilter(options.repeats());
  }

  /** The first pass, for what only the whole log shows. Empty after an error. */
  Optional<TimeColumnParser> survey(InputProblems problems) {
    DateOrderDetector dates = new DateOrderDetector();
    table
        .quietly()
        .forEach(
            row -> {
              dates.add(cell(row, ColumnRole.TIME));
              if (isWanted(row)) {
                machines.see(cell(row, ColumnRole.MACHINE));
                products.see(cell(row, ColumnRole.PRODUCT));
                repetition.survey(
                    row,
                    cell(row, ColumnRole.MACHINE),
                    cell(row, ColumnRole.TIME),
                    cell(row, ColumnRole.TIME_OF_DAY));
              }
            });
    boolean named =
        settle(ColumnRole.MACHINE, machines, problems)
            && settle(ColumnRole.PRODUCT, products, problems);
    return dates
        .times(table, header(ColumnRole.TIME), options.dateOrder(), options.zone(), problems)
        .filter(times -> named);
  }

  /** Null for a row that is set aside. */
  @Nullable Sale sale(TableRow row, TimeColumnParser times) {
    if (!isWanted(row)) {
      setAside.add(row, null, "not matching --where");
      return null;
    }
    SaleStatusReader.Verdict verdict = outcomes.of(row);
    if (verdict.outcome() == SaleStatusReader.Outcome.FAILED) {
      setAside.add(row, verdict.column(), "of a failed or cancelled vend");
      return null;
    }
    try {
      Sale sale = read(row, times, verdict.outcome() == SaleStatusReader.Outcome.REFUND);
      return admits(row, sale, verdict, times) ? sale : null;
    } catch (BadValueException bad) {
      refuse(row, bad);
      return null;
    }
  }

  List<InputProblem> report() {
    return setAside.report(table.name());
  }

  boolean has(ColumnRole role) {
    return headers.containsKey(role);
  }

  String cell(TableRow row, ColumnRole role) {
    String header = headers.get(role);
    return header == null ? "" : row.cell(header);
  }

  private Sale read(TableRow row, TimeColumnParser times, boolean refund) {
    String product = products.name(next(row, ColumnRole.PRODUCT));
    String machine =
        has(ColumnRole.MACHINE)
            ? machines.name(next(row, ColumnRole.MACHINE))
            : SalesLogReader.ONLY_MACHINE;
    LocalDateTime time = times.parse(next(row, ColumnRole.TIME), cell(row, ColumnRole.TIME_OF_DAY));
    double units = has(ColumnRole.QUANTITY) ? number(row, ColumnRole.QUANTITY, QUANTITY) : 1;
    String id =
        SaleStatusReader.isId(cell(row, ColumnRole.TRANSACTION))
            ? cell(row, ColumnRole.TRANSACTION)
            : "";
    ColumnRole money =
        has(ColumnRole.PRICE) && cell(row, ColumnRole.AMOUNT).isEmpty()
            ? ColumnRole.PRICE
            : ColumnRole.AMOUNT;
    double paid =
        has(money)
            ? number(row, money, NumberRange.SIGNED)
                * (money == ColumnRole.PRICE ? Math.abs(units) : 1)
            : 0;
    // Exports put a refund's minus on the quantity, the money, both or neither.
    double sign = refund || units < 0 || paid < 0 ? -1 : 1;
    return new Sale(
        time,
        machine,
        product,
        sign * Math.abs(units),
        has(money) ? Double.valueOf(sign * Math.abs(paid)) : null,
        id);
  }

  private boolean admits(
      TableRow row, Sale sale, SaleStatusReader.Verdict verdict, TimeColumnParser times) {
    if (times.isFarOff(sale.time())) {
      setAside.add(row, header(ColumnRole.TIME), "with a date far from all others");
    } else if (sale.units() == 0) {
      setAside.add(row, header(ColumnRole.QUANTITY), "with a quantity of 0");
    } else if (verdict.outcome() == SaleStatusReader.Outcome.REFUNDED && sale.units() > 0) {
      setAside.add(row, verdict.column(), "of a refunded sale");
    } else if (repetition.admits(row, !sale.id().isEmpty(), setAside)) {
      if (sale.units() < 0) {
        setAside.note(row, null, "of a refund", "taken off the sales", "");
      } else if (verdict.outcome() == SaleStatusReader.Outcome.UNKNOWN) {
        setAside.note(
            row,
            verdict.column(),
            "with an unknown status",
            "counted",
            "--where HEADER=VALUE keeps one status only");
      }
      return true;
    }
    return false;
  }

  /** A number in doubt is a good sale, so the user must settle it. */
  private void refuse(TableRow row, BadValueException bad) {
    String cell = cell(row, reading);
    if (cell.isEmpty()) {
      setAside.add(
          row,
          header(reading),
          (reading == ColumnRole.AMOUNT ? "without an " : "without a ") + reading);
    } else if (reading == ColumnRole.TIME) {
      setAside.add(
          row,
          header(reading),
          new TimestampScanner(cell).isDate()
              ? "with an impossible date or time"
              : "with an unreadable time");
    } else if (row.numbers().isAmbiguous(cell)) {
      row.error(header(reading), bad.reason());
    } else {
      setAside.add(row, header(reading), "with an unreadable " + reading);
    }
  }

  private boolean settle(ColumnRole role, SpellingUnifier spellings, InputProblems problems) {
    if (spellings.areTooMany()) {
      problems.error(
          table.headerProblem(
              header(role),
              "has more than the limit of "
                  + NumberFormats.grouped(SpellingUnifier.MOST, 0)
                  + " names; is it the "
                  + role
                  + "?"));
      return false;
    }
    spellings.settle(
        options.namesOf(role),
        cause -> problems.warn(new InputProblem(table.name(), null, header(role), cause)));
    return true;
  }

  private boolean isWanted(TableRow row) {
    for (Map.Entry<String, String> filter : options.where().entrySet()) {
      if (!NameNormalizer.read(row.cell(filter.getKey())).equals(filter.getValue())) {
        return false;
      }
    }
    return true;
  }

  private String header(ColumnRole role) {
    return headers.getOrDefault(role, role.toString());
  }

  /** Remembers the role, for the report if its cell is bad. */
  private String next(TableRow row, ColumnRole role) {
    reading = role;
    return cell(row, role);
  }

  private double number(TableRow row, ColumnRole role, NumberRange range) {
    String cell = next(row, role);
    return range.check(cell, row.numbers().parse(cell));
  }
}
