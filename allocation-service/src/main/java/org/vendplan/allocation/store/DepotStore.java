package org.vendplan.allocation.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.allocation.application.DepotRepository;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table depot. The scheduler skips a depot until the time in its column {@code rest}. */
@Singleton
class DepotStore implements DepotRepository {
  /**
   * A depot is due at its wake time ($1 is now), after an update, after a report, or for a day that
   * can be routed or retried. One that waits for a plan is due when that job ends; or, once it has
   * waited for $2 seconds, for a morning under its old plan.
   */
  private static final String DUE =
      """
      select d.id from depot d join operation o on o.name = d.operation
      where d.active and d.rest <= now() and case
        when d.plan_job is not null
          then (select state from plan_job where id = d.plan_job) is distinct from 'RUNNING'
            or (d.state is not null
              and (select created from plan_job where id = d.plan_job) <= now() - $2::bigint * interval '1 second'
              and (d.wake <= $1 or exists (select 1 from depot_day w where w.depot = d.id
                and w.state <> 'DONE' and w.issued and (w.state = 'WANTED' or w.retry <= now()))))
        else d.wake <= $1 or d.asked < o.version
          or exists (select 1 from news where depot = d.id and due <= now())
          or exists (select 1 from depot_day w where w.depot = d.id and w.state <> 'DONE'
            and (w.retry <= now() or (w.state = 'WANTED' and (w.issued or not exists (
              select 1 from depot_day r where r.depot = d.id
                and r.state <> 'DONE' and r.state = 'ROUTING' and r.issued)))))
      end
      """;

  @Inject
  @ConfigProperty(name = "vendplan.wait-for-plan", defaultValue = "45s")
  Duration waitForPlan;

  /** Pages ask for overviews all the time, so only one that has changed is unpacked again. */
  private final Cache<String, DepotOverview> overviewsByDigest =
      Caffeine.newBuilder().maximumSize(120).build();

  @Override
  public Optional<OperatedDepot> find(String id, Transaction tx) {
    return tx.find(OperatedDepot.class, id);
  }

  /** A full lock would hold up every report and request that refers to the depot. */
  @Override
  public OperatedDepot lock(String id, Transaction tx) {
    tx.select(String.class, "select id from depot where id = $1 for no key update", id);
    return find(id, tx).orElseThrow();
  }

  @Override
  public void save(OperatedDepot depot, Transaction tx) {
    tx.update(depot);
  }

  @Override
  public List<String> activeIds(String operation, Transaction tx) {
    return tx.list(
        String.class,
        "select id from depot where operation = ?1 and active order by name",
        operation);
  }

  @Override
  public List<String> allIds(String operation, Transaction tx) {
    return tx.list(
        String.class, "select id from depot where operation = ?1 order by name", operation);
  }

  @Override
  public void setActive(String operation, List<String> depots, Transaction tx) {
    for (String depot : depots) {
      String insert =
          "insert into depot (id, operation, name, active, asked, editions, wake) values ($1, $2,"
              + " $3, true, 0, coalesce((select editions from deleted_operation where name = $2),"
              + " 0), 0) on conflict do nothing";
      tx.execute(insert, OperatedDepot.id(operation, depot), operation, depot);
    }
    String update =
        "update depot set active = name = any($2), wake = 0, rest = now() where operation = $1";
    tx.execute(update, operation, depots.toArray(String[]::new));
  }

  /** Mornings come first, and then depots take turns, so that a stream of reports starves none. */
  @Override
  public Optional<OperatedDepot> claimDue(Instant now, Transaction tx) {
    long millis = now.toEpochMilli();
    long patience = waitForPlan.toSeconds();
    String claim = "order by d.wake > $1, d.stepped limit 1 for no key update of d skip locked";
    String id = tx.selectFirst(String.class, DUE + claim, millis, patience).orElse(null);
    // A locking query sees the latest depot row beside the other tables as they were, so ask again.
    if (id == null
        || tx.select(String.class, DUE + "and d.id = $3", millis, patience, id).isEmpty()) {
      return Optional.empty();
    }
    tx.execute("update depot set stepped = now() where id = $1", id);
    return find(id, tx);
  }

  @Override
  public void pause(String id, Duration duration, Transaction tx) {
    String sql = "update depot set rest = now() + $2::bigint * interval '1 second' where id = $1";
    tx.execute(sql, id, duration.toSeconds());
  }

  @Override
  public List<String> awaitedPlanJobs(Transaction tx) {
    return tx.list(String.class, "select planJob from depot where planJob is not null");
  }

  @Override
  public List<DepotOverview> overviews(String operation, Transaction tx) {
    String sql =
        "select id, encode(sha256(overview), 'hex') from depot where operation = $1 and active and"
            + " overview is not null order by name";
    return tx.rows(sql, operation).stream()
        .map(row -> overview(row.text(0), row.text(1), tx))
        .toList();
  }

  @Override
  public Optional<String> firstFailure(String operation, Transaction tx) {
    String hql =
        "select 'depot ''' || name || ''': ' || failure from depot where operation = ?1 and active"
            + " and failure is not null order by name";
    return tx.first(String.class, hql, operation);
  }

  @Override
  public Instant databaseTime(Transaction tx) {
    return tx.select(OffsetDateTime.class, "select clock_timestamp()").get(0).toInstant();
  }

  @Override
  public boolean isBusy(
      VendingOperation operation, Instant asOf, boolean withDelayedReports, Transaction tx) {
    String sql =
        """
        select id from depot d where operation = $1 and active and rest <= now()
          and (plan_job is not null or asked < $2 or wake = 0
            or exists (select 1 from news
              where depot = d.id and received <= $3 and ($4 or due = received))
            or exists (select 1 from depot_day
              where depot = d.id and state <> 'DONE' and state <> 'FAILED' and issued))
        """;
    OffsetDateTime time = asOf.atOffset(ZoneOffset.UTC);
    return !tx.rows(sql, operation.name(), operation.version(), time, withDelayedReports).isEmpty();
  }

  /** An overview that has changed since its digest was read is not cached under that digest. */
  private DepotOverview overview(String id, String digest, Transaction tx) {
    DepotOverview overview = overviewsByDigest.getIfPresent(digest);
    if (overview == null) {
      String sql = "select encode(sha256(overview), 'hex'), overview from depot where id = $1";
      Transaction.SqlRow row = tx.rows(sql, id).get(0);
      overview = Json.unpack(row.get(1, byte[].class), DepotOverview.class);
      overviewsByDigest.put(row.text(0), overview);
    }
    return overview;
  }
}
