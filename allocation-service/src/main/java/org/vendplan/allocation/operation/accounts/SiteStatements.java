package org.vendplan.allocation.operation.accounts;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.SiteStatement;

/** Adds up an operation's booked days into what each site is owed for each month. */
public final class SiteStatements {
  private final VendingOperation operation;
  private final Function<String, String> siteOf;
  private final Map<LineKey, Ledger> sales =
      new TreeMap<>(
          comparing(LineKey::site)
              .thenComparing(LineKey::month)
              .thenComparing(LineKey::machine)
              .thenComparing(LineKey::rate));

  private record LineKey(String site, YearMonth month, String machine, double rate) {}

  public SiteStatements(VendingOperation operation, Function<String, String> siteOf) {
    this.operation = operation;
    this.siteOf = siteOf;
  }

  public void add(LocalDate date, DepotDayLedger day) {
    day.machines()
        .forEach(
            (machine, ledger) -> {
              double rate = operation.termsOf(machine, date).commission();
              sales.merge(
                  new LineKey(siteOf.apply(machine), YearMonth.from(date), machine, rate),
                  ledger,
                  Ledger::plus);
            });
  }

  /** By site, then month. A month in which a site had no commission has none. */
  public List<SiteStatement> statements() {
    Map<List<String>, SiteStatement> statements = new LinkedHashMap<>();
    sales.forEach(
        (key, ledger) -> {
          String month = key.month.toString();
          double commission =
              BigDecimal.valueOf(Sale.roundAmount(ledger.revenue() * key.rate))
                  .setScale(2, RoundingMode.HALF_UP)
                  .doubleValue();
          statements
              .computeIfAbsent(
                  List.of(key.site, month),
                  first -> new SiteStatement(key.site, month, new ArrayList<>()))
              .lines()
              .add(
                  new SiteStatement.StatementLine(
                      key.machine, ledger.unitsSold(), ledger.revenue(), key.rate, commission));
        });
    return statements.values().stream()
        .filter(statement -> statement.lines().stream().anyMatch(line -> line.rate() > 0))
        .toList();
  }
}
