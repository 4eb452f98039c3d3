package org.vendplan.formats.sales;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Decimals;
import org.vendplan.formats.table.Names;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.SetAside;
import org.vendplan.formats.table.Table;

/** Turns the rows of a log into sales, and accounts for each row that is none. */
final class SaleRows {
  private static final Range QUANTITY = new Range(-1e6, 1e6);

  private final Table table;
  private final Map<Role, String> headers;
  private final Outcomes outcomes;
  private final SalesOptions options;
  private final Spellings machines = new Spellings();
  private final Spellings products = new Spellings();
  private final Repetition repetition;
  private final SetAside setAside = new SetAside();
  private Role reading = Role.PRODUCT;

  SaleRows(Layout.Found layout, SalesOptions options) {
    table = layout.table();
    headers = layout.headers();
    outcomes = layout.outcomes();
    this.options = options;
    repetition = new Repetition(options.repeats());
  }

  /** The first pass, for what only the whole log shows. Empty after an error. */
  Optional<Times> survey(Problems problems) {
    DateSurvey dates = new DateSurvey();
    table
        .quietly()
        .forEach(
            row -> {
              dates.add(cell(row, Role.TIME));
              if (isWanted(row)) {
                machines.see(cell(row, Role.MACHINE));
                products.see(cell(row, Role.PRODUCT));
                repetition.survey(
                    row,
                    cell(row, Role.MACHINE),
                    cell(row, Role.TIME),
                    cell(row, Role.TIME_OF_DAY));
              }
            });
    boolean named =
        settle(Role.MACHINE, machines, problems) && settle(Role.PRODUCT, products, problems);
    return dates
        .times(table, header(Role.TIME), options.dateOrder(), options.zone(), problems)
        .filter(times -> named);
  }

  /** Null for a row that is set aside. */
  @Nullable Sale sale(Row row, Times times) {
    if (!isWanted(row)) {
      setAside.add(row, null, "not matching --where");
      return null;
    }
    Outcomes.Verdict verdict = outcomes.of(row);
    if (verdict.outcome() == Outcomes.Outcome.FAILED) {
      setAside.add(row, verdict.column(), "of a failed or cancelled vend");
      return null;
    }
    try {
      Sale sale = read(row, times, verdict.outcome() == Outcomes.Outcome.REFUND);
      return admits(row, sale, verdict, times) ? sale : null;
    } catch (BadValueException bad) {
      refuse(row, bad);
      return null;
    }
  }

  List<Problem> report() {
    return setAside.report(table.name());
  }

  boolean has(Role role) {
    return headers.containsKey(role);
  }

  String cell(Row row, Role role) {
    String header = headers.get(role);
    return header == null ? "" : row.cell(header);
  }

  private Sale read(Row row, Times times, boolean refund) {
    String product = products.name(next(row, Role.PRODUCT));
    String machine =
        has(Role.MACHINE) ? machines.name(next(row, Role.MACHINE)) : SalesLog.ONLY_MACHINE;
    LocalDateTime time = times.parse(next(row, Role.TIME), cell(row, Role.TIME_OF_DAY));
    double units = has(Role.QUANTITY) ? number(row, Role.QUANTITY, QUANTITY) : 1;
    String id = Outcomes.isId(cell(row, Role.TRANSACTION)) ? cell(row, Role.TRANSACTION) : "";
    Role money = has(Role.PRICE) && cell(row, Role.AMOUNT).isEmpty() ? Role.PRICE : Role.AMOUNT;
    double paid =
        has(money)
            ? number(row, money, Range.SIGNED) * (money == Role.PRICE ? Math.abs(units) : 1)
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

  private boolean admits(Row row, Sale sale, Outcomes.Verdict verdict, Times times) {
    if (times.isFarOff(sale.time())) {
      setAside.add(row, header(Role.TIME), "with a date far from all others");
    } else if (sale.units() == 0) {
      setAside.add(row, header(Role.QUANTITY), "with a quantity of 0");
    } else if (verdict.outcome() == Outcomes.Outcome.REFUNDED && sale.units() > 0) {
      setAside.add(row, verdict.column(), "of a refunded sale");
    } else if (repetition.admits(row, !sale.id().isEmpty(), setAside)) {
      if (sale.units() < 0) {
        setAside.note(row, null, "of a refund", "taken off the sales", "");
      } else if (verdict.outcome() == Outcomes.Outcome.UNKNOWN) {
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
  private void refuse(Row row, BadValueException bad) {
    String cell = cell(row, reading);
    if (cell.isEmpty()) {
      setAside.add(
          row, header(reading), (reading == Role.AMOUNT ? "without an " : "without a ") + reading);
    } else if (reading == Role.TIME) {
      setAside.add(
          row,
          header(reading),
          new Stamp(cell).isDate() ? "with an impossible date or time" : "with an unreadable time");
    } else if (row.numbers().isAmbiguous(cell)) {
      row.error(header(reading), bad.reason());
    } else {
      setAside.add(row, header(reading), "with an unreadable " + reading);
    }
  }

  private boolean settle(Role role, Spellings spellings, Problems problems) {
    if (spellings.areTooMany()) {
      problems.error(
          table.headerProblem(
              header(role),
              "has more than the limit of "
                  + Decimals.grouped(Spellings.MOST, 0)
                  + " names; is it the "
                  + role
                  + "?"));
      return false;
    }
    spellings.settle(
        options.namesOf(role),
        cause -> problems.warn(new Problem(table.name(), null, header(role), cause)));
    return true;
  }

  private boolean isWanted(Row row) {
    for (Map.Entry<String, String> filter : options.where().entrySet()) {
      if (!Names.read(row.cell(filter.getKey())).equals(filter.getValue())) {
        return false;
      }
    }
    return true;
  }

  private String header(Role role) {
    return headers.getOrDefault(role, role.toString());
  }

  /** Remembers the role, for the report if its cell is bad. */
  private String next(Row row, Role role) {
    reading = role;
    return cell(row, role);
  }

  private double number(Row row, Role role, Range range) {
    String cell = next(row, role);
    return range.check(cell, row.numbers().parse(cell));
  }
}
