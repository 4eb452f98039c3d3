package org.vendplan.allocation.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The operations, and the depots that each has. */
public final class OperationStore {
  private OperationStore() {}

  public static Optional<VendingOperation> find(String name, Transaction tx) {
    return !OperationName.isValid(name)
        ? Optional.empty()
        : tx.select(String.class, "select content from operation where name = $1", name).stream()
            .findFirst()
            .map(json -> Json.read(json, VendingOperation.class));
  }

  public static List<String> names(Transaction tx) {
    return tx.select(String.class, "select name from operation order by name");
  }

  /** Makes those who change an operation or its journals take turns. */
  public static void lock(String name, Transaction tx) {
    tx.select(Integer.class, "select 1 from pg_advisory_xact_lock(1, hashtext($1))", name);
  }

  public static void save(VendingOperation operation, Transaction tx) {
    tx.execute(
        "insert into operation (name, version, content) values ($1, $2, $3) on conflict (name) do"
            + " update set version = excluded.version, content = excluded.content",
        operation.name(),
        operation.version(),
        Json.write(operation));
  }

  /** A depot that has left the network keeps its books, and gets no more routes. */
  public static void enlist(String operation, List<String> depots, Transaction tx) {
    for (String depot : depots) {
      tx.execute(
          "insert into depot (id, operation, name, active, asked, editions, wake) values ($1, $2,"
              + " $3, true, 0, 0, 0) on conflict do nothing",
          OperatedDepot.id(operation, depot),
          operation,
          depot);
    }
    tx.execute(
        "update depot set active = name = any($2), wake = 0, rest = now() where operation = $1",
        operation,
        depots.toArray(String[]::new));
  }

  public static OperationStatus status(VendingOperation operation, Transaction tx) {
    return status(operation, null, true, tx);
  }

  /** It is not busy with programs' reports, which may never pause. */
  public static OperationStatus statusForPage(VendingOperation operation, Transaction tx) {
    return status(operation, null, false, tx);
  }

  /** It is not busy with reports that came after {@code asOf}; null stands for now. */
  public static OperationStatus statusAsOf(
      VendingOperation operation, @Nullable Instant asOf, Transaction tx) {
    return status(operation, asOf, true, tx);
  }

  private static OperationStatus status(
      VendingOperation operation, @Nullable Instant asOf, boolean streams, Transaction tx) {
    Instant time =
        asOf != null
            ? asOf
            : tx.select(OffsetDateTime.class, "select clock_timestamp()").get(0).toInstant();
    boolean busy =
        !tx.select(
                String.class,
                """
                select id from depot d where operation = $1 and active and rest <= now() and (plan_job is not null or asked < $2 or wake = 0
                  or exists (select 1 from news where depot = d.id and received <= $3 and ($4 or due = received))
                  or exists (select 1 from depot_day where depot = d.id and state <> 'DONE' and state <> 'FAILED' and issued))
                """,
                operation.name(),
                operation.version(),
                time.atOffset(ZoneOffset.UTC),
                streams)
            .isEmpty();
    return new OperationStatus(
        operation.name(),
        operation.network(),
        operation.policy(),
        operation.from(),
        operation.until() == null,
        busy,
        time,
        tx
            .select(
                String.class,
                "select 'depot ''' || name || ''': ' || failure from depot where operation = $1 and"
                    + " active and failure is not null order by name",
                operation.name())
            .stream()
            .findFirst()
            .orElse(null),
        busy
            ? List.of()
            : Overviews.of(operation.name(), tx).stream()
                .flatMap(overview -> overview.warnings().stream())
                .toList());
  }
}
