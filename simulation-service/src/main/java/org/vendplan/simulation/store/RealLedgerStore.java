package org.vendplan.simulation.store;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The days that real operations have booked. */
public final class RealLedgerStore {
  private RealLedgerStore() {}

  /** A depot's total to date under one policy, over all operations. */
  public record DepotTotal(String policy, String depot, Ledger ledger) {}

  /** A day keeps its highest revision, in whatever order they come. */
  public static void post(LedgerPosted posted, Transaction tx) {
    for (BookedDayLedger day : posted.days()) {
      tx.execute(
          "insert into real_day values ($1, $2, $3, $4, $5, $6::text::jsonb) on conflict"
              + " (operation, depot, date) do update set revision = excluded.revision, policy ="
              + " excluded.policy, ledger = excluded.ledger where real_day.revision <"
              + " excluded.revision",
          posted.operation(),
          posted.depot(),
          day.date(),
          posted.revision(),
          day.policy().toString(),
          Json.write(requireNonNull(day.ledger())));
    }
  }

  public static List<BookedDayLedger> days(String operation, Transaction tx) {
    return tx
        .rows(
            "select date, depot, policy, ledger::text from real_day where operation = $1 order by"
                + " date, depot",
            operation)
        .stream()
        .map(
            row ->
                new BookedDayLedger(
                    row.get(0, LocalDate.class),
                    row.text(1),
                    Policy.named(row.text(2)),
                    Json.read(row.text(3), Ledger.class)))
        .toList();
  }

  public static List<DepotTotal> totals(Transaction tx) {
    return tx
        .rows(
            """
            select policy, depot, jsonb_object_agg(key, total)::text
            from (select policy, depot, key, sum(value::numeric) total from real_day, jsonb_each(ledger) group by policy, depot, key) sums
            group by policy, depot
            """)
        .stream()
        .map(row -> new DepotTotal(row.text(0), row.text(1), Json.read(row.text(2), Ledger.class)))
        .toList();
  }
}
