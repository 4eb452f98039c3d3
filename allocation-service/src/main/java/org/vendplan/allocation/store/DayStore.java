package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.allocation.application.DayRepository;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table depot_day. Queries say {@code state <> 'DONE'} to use the index of open days. */
@Singleton
class DayStore implements DayRepository {
  private static final String ROUTING = " and state <> 'DONE' and state = 'ROUTING'";

  @Override
  public Optional<DispatchDay> find(String depotId, int day, Transaction tx) {
    return tx.find(DispatchDay.class, DispatchDay.id(depotId, day));
  }

  @Override
  public DispatchDay lockOrCreate(String depotId, int day, Transaction tx) {
    String id = DispatchDay.id(depotId, day);
    String insert =
        "insert into depot_day (id, depot, day, issued, state, edition, amendment) values ($1, $2,"
            + " $3, false, 'WANTED', 0, $4) on conflict do nothing";
    tx.execute(insert, id, depotId, day, Json.write(DayAmendment.NONE));
    return tx.lock(DispatchDay.class, id).orElseThrow();
  }

  @Override
  public List<DispatchDay> lockUnfinished(String depotId, Transaction tx) {
    return lockWhere(tx, "depot = $1 and state <> 'DONE'", depotId);
  }

  @Override
  public List<DispatchDay> lockPreviews(String depotId, Transaction tx) {
    return lockWhere(tx, "depot = $1 and not issued", depotId);
  }

  @Override
  public List<DispatchDay> lockFreshPreviews(String depotId, Transaction tx) {
    return lockWhere(tx, "depot = $1 and not issued and not stale and state = 'DONE'", depotId);
  }

  @Override
  public List<DispatchDay> lockDueForRetry(String depotId, Transaction tx) {
    return lockWhere(tx, "depot = $1 and retry <= now()", depotId);
  }

  @Override
  public Optional<DispatchDay> lockRouting(RealDay edition, Transaction tx) {
    String depotId = OperatedDepot.id(edition.operation(), edition.depot());
    return lockWhere(tx, "depot = $1 and edition = $2" + ROUTING, depotId, edition.edition())
        .stream()
        .findFirst();
  }

  @Override
  public List<DispatchDay> lockRouting(RealDay.RoutingJob job, Transaction tx) {
    String condition = "depot in (select id from depot where operation = $1) and issued = $2";
    return lockWhere(tx, condition + ROUTING, job.operation(), job.issued());
  }

  @Override
  public void save(DispatchDay day, Transaction tx) {
    tx.update(day);
  }

  @Override
  public void deletePreviewsBefore(String depotId, int day, Transaction tx) {
    tx.mutate(
        "delete from depot_day d where d.depot = ?1 and not d.issued and d.day < ?2", depotId, day);
  }

  @Override
  public int lastIssued(String depotId, Transaction tx) {
    String hql =
        "select d.day from depot_day d where d.depot = ?1 and d.issued order by d.day desc";
    return tx.first(Integer.class, hql, depotId).orElse(0);
  }

  @Override
  public Optional<DispatchDay> lastDispatchedBefore(String depotId, int day, Transaction tx) {
    String hql =
        "from depot_day d where d.depot = ?1 and d.day < ?2 and d.routeCosts is not null order by"
            + " d.day desc";
    return tx.first(DispatchDay.class, hql, depotId, day);
  }

  @Override
  public List<DayRouteCosts> routeCosts(String depotId, int fromDay, Transaction tx) {
    String hql =
        "select d.routeCosts from depot_day d where d.depot = ?1 and d.day >= ?2 and d.routeCosts"
            + " is not null order by d.day";
    return tx.list(String.class, hql, depotId, fromDay).stream()
        .map(json -> Json.read(json, DayRouteCosts.class))
        .toList();
  }

  @Override
  public Map<String, Long> routingProgress(Transaction tx) {
    String sql =
        "select operation, issued, sum(edition) from depot_day d join depot on depot.id = d.depot"
            + " where d.state <> 'DONE' and d.state = 'ROUTING' group by operation, issued";
    Map<String, Long> progress = new HashMap<>();
    for (Transaction.SqlRow row : tx.rows(sql)) {
      var job = new RealDay.RoutingJob(row.text(0), row.get(1, Boolean.class));
      progress.put(job.id(), row.get(2, Long.class));
    }
    return progress;
  }

  @Override
  public List<DispatchDay> lockAll(String depotId, Transaction tx) {
    return lockWhere(tx, "depot = $1", depotId).stream()
        .sorted(Comparator.comparingInt(day -> -day.day()))
        .toList();
  }

  private static List<DispatchDay> lockWhere(Transaction tx, String condition, Object... values) {
    String sql =
        "select id from depot_day where " + condition + " order by issued desc, day for update";
    return tx.select(String.class, sql, values).stream()
        .flatMap(id -> tx.find(DispatchDay.class, id).stream())
        .toList();
  }
}
