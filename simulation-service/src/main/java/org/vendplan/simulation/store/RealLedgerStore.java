package org.vendplan.simulation.store;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.application.RealLedgerRepository;

/** The table {@code real_day}. It is all SQL, for the conditional upsert and the jsonb column. */
@Singleton
class RealLedgerStore implements RealLedgerRepository {
  @Override
  public void saveIfNewer(
      String operation, String depot, int revision, BookedDayLedger day, Transaction tx) {
    String sql =
        """
        insert into real_day values ($1, $2, $3, $4, $5, $6::text::jsonb, nullif($7::text, 'null')::jsonb)
        on conflict (operation, depot, date) do update
        set revision = excluded.revision, policy = excluded.policy, ledger = excluded.ledger,
          expected = excluded.expected
        where real_day.revision < excluded.revision
        """;
    String ledger = Json.write(requireNonNull(day.ledger()));
    String expected = day.expected() == null ? "null" : Json.write(day.expected());
    tx.execute(
        sql, operation, depot, day.date(), revision, day.policy().toString(), ledger, expected);
  }

  @Override
  public List<BookedDayLedger> days(String operation, Transaction tx) {
    String sql =
        "select date, depot, policy, ledger::text, coalesce(expected::text, '') from real_day"
            + " where operation = $1";
    var days = new ArrayList<BookedDayLedger>();
    for (var row : tx.rows(sql + " order by date, depot", operation)) {
      LocalDate date = row.get(0, LocalDate.class);
      Ledger ledger = Json.read(row.text(3), Ledger.class);
      SalesFigures expected =
          row.text(4).isEmpty() ? null : Json.read(row.text(4), SalesFigures.class);
      days.add(new BookedDayLedger(date, row.text(1), Policy.named(row.text(2)), ledger, expected));
    }
    return days;
  }

  @Override
  public List<DepotTotal> totals(Transaction tx) {
    String sql =
        """
        select policy, depot, jsonb_object_agg(key, total)::text
        from (select policy, depot, key, sum(value::numeric) total
              from real_day, jsonb_each(ledger) group by policy, depot, key) sums
        group by policy, depot
        """;
    return tx.rows(sql).stream()
        .map(row -> new DepotTotal(row.text(0), row.text(1), Json.read(row.text(2), Ledger.class)))
        .toList();
  }

  @Override
  public List<ExpectedTotal> expectedTotals(Transaction tx) {
    String sql =
        """
        select policy, depot,
          sum((expected->>'unitsSold')::float8), sum((expected->>'revenue')::float8),
          sum((expected->>'margin')::float8),
          sum((ledger->>'unitsSold')::float8), sum((ledger->>'revenue')::float8),
          sum((ledger->>'revenue')::float8 - (ledger->>'purchase')::float8)
        from real_day where expected is not null group by policy, depot
        """;
    return tx.rows(sql).stream()
        .map(row -> new ExpectedTotal(row.text(0), row.text(1), figures(row, 2), figures(row, 5)))
        .toList();
  }

  @Override
  public int lock(String operation, String depot, Transaction tx) {
    tx.rows("select 1 from pg_advisory_xact_lock(4, hashtext($1))", operation + "/" + depot);
    String sql = "select revision from deleted_ledger where operation = $1 and depot = $2";
    return tx.selectFirst(Integer.class, sql, operation, depot).orElse(0);
  }

  @Override
  public void deleteUpTo(String operation, String depot, int revision, Transaction tx) {
    tx.execute(
        "delete from real_day where operation = $1 and depot = $2 and revision <= $3",
        operation,
        depot,
        revision);
    tx.execute(
        "insert into deleted_ledger values ($1, $2, $3) on conflict (operation, depot) do update"
            + " set revision = excluded.revision",
        operation,
        depot,
        revision);
  }

  private static SalesFigures figures(Transaction.SqlRow row, int firstColumn) {
    return new SalesFigures(
        row.get(firstColumn, Double.class),
        row.get(firstColumn + 1, Double.class),
        row.get(firstColumn + 2, Double.class));
  }
}
