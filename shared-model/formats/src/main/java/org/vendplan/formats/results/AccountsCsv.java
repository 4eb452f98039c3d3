package org.vendplan.formats.results;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.CashTotal;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.MachineAccount;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.domain.ledger.SiteStatement;
import org.vendplan.formats.table.CsvOutput;

/**
 * Writes a real operation's books by machine, product and site, and its cash. Each leaves its
 * stream open.
 */
public final class AccountsCsv {

  private AccountsCsv() {}

  /** A van's day is shared by its stops, so van_days is left out. */
  public static void writeMachines(OutputStream out, List<MachineAccount> accounts)
      throws IOException {
    List<LedgerColumn> columns =
        Stream.of(LedgerColumn.values()).filter(column -> column != LedgerColumn.VAN_DAYS).toList();
    try (var csv =
        new CsvOutput(
            out,
            "machine,site,"
                + columns.stream().map(LedgerColumn::toString).collect(joining(","))
                + ",commission")) {
      for (MachineAccount account : accounts) {
        List<Object> cells = new ArrayList<>(List.of(account.machine(), account.site()));
        columns.forEach(column -> cells.add(SummaryCsv.cell(column, account.ledger())));
        cells.add(SummaryCsv.figure(account.commission()));
        csv.row(cells.toArray());
      }
    }
  }

  public static void writeProducts(OutputStream out, List<ProductAccount> accounts)
      throws IOException {
    try (var csv =
        new CsvOutput(
            out,
            "product,revenue,purchase,operating,waste,margin,units_sold,units_wasted,units_returned")) {
      for (ProductAccount account : accounts) {
        csv.row(
            account.product(),
            SummaryCsv.figure(account.revenue()),
            SummaryCsv.figure(account.purchase()),
            SummaryCsv.figure(account.operating()),
            SummaryCsv.figure(account.waste()),
            SummaryCsv.figure(account.margin()),
            account.unitsSold(),
            account.unitsWasted(),
            account.unitsReturned());
      }
    }
  }

  public static void writeStatements(OutputStream out, List<SiteStatement> statements)
      throws IOException {
    try (var csv = new CsvOutput(out, "site,month,units_sold,revenue,commission")) {
      statements.forEach(
          each ->
              csv.row(
                  each.site(),
                  each.month(),
                  each.unitsSold(),
                  money(each.revenue()),
                  money(each.commission())));
    }
  }

  public static void writeCashChecks(OutputStream out, List<CashCheck> checks) throws IOException {
    try (var csv =
        new CsvOutput(out, "time,machine,driver,collected,by_counters,by_log,gap,flag,note")) {
      for (CashCheck check : checks) {
        csv.row(
            check.time(),
            check.machine(),
            check.driver(),
            money(check.collected()),
            money(check.byCounters()),
            money(check.byLog()),
            money(check.gap()),
            check.flag(),
            check.note());
      }
    }
  }

  /** {@code column} says whose totals they are. */
  public static void writeCashTotals(OutputStream out, String column, List<CashTotal> totals)
      throws IOException {
    try (var csv = new CsvOutput(out, column + ",collections,collected,gap,flagged")) {
      totals.forEach(
          total ->
              csv.row(
                  total.name(),
                  total.collections(),
                  money(total.collected()),
                  money(total.gap()),
                  total.flagged()));
    }
  }

  private static Object money(@Nullable Double amount) {
    return amount == null ? "" : CsvOutput.FormattedNumber.fixed(amount, 2);
  }
}
