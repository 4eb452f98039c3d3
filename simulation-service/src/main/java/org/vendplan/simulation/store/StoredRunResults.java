package org.vendplan.simulation.store;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Gzip;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.results.RunResults;
import org.vendplan.simulation.results.TrialLedger;
import org.vendplan.simulation.store.RunPlanRow.PlanWarnings;

/** Reads a finished run's results from the database, each part in a transaction of its own. */
record StoredRunResults(Database database, String run, SimulationSpec spec, Network network)
    implements RunResults {
  /** In an order that no locale changes, so that sums come out the same to the last bit. */
  static List<TrialLedger> ledgers(String run, Transaction tx) {
    String sql = "select policy, replication, depot, ledger from trial where run = $1";
    var ledgers = new ArrayList<TrialLedger>();
    for (var row : tx.rows(sql + " order by replication, depot collate \"C\"", run)) {
      Policy policy = Policy.named(row.text(0));
      Ledger ledger = Json.read(row.text(3), Ledger.class);
      ledgers.add(new TrialLedger(policy, row.get(1, Integer.class), row.text(2), ledger));
    }
    return ledgers;
  }

  @Override
  public List<TrialLedger> trialLedgers() {
    return database.call(tx -> ledgers(run, tx));
  }

  @Override
  public List<DepotPlan> plans(Policy policy) {
    String hql = "select content from RunPlanRow where run = ?1 and policy = ?2 and depot = ?3";
    return network.activeDepots().stream()
        .flatMap(depot -> select(String.class, hql, run, policy.toString(), depot))
        .map(json -> Json.read(json, DepotPlan.class))
        .toList();
  }

  @Override
  public List<String> planWarnings(Policy policy) {
    String hql =
        "select depot, coalesce(warnings, content) from RunPlanRow where run = ?1 and policy = ?2";
    return select(Object[].class, hql, run, policy.toString())
        .sorted(inDepotOrder(row -> (String) row[0]))
        .flatMap(row -> Json.read((String) row[1], PlanWarnings.class).warnings().stream())
        .toList();
  }

  @Override
  public List<DailyDeliveryLog> deliveryLogs(Policy policy, int replication, int day) {
    String hql =
        "select content from DeliveryLogRow d"
            + " where run = ?1 and policy = ?2 and replication = ?3 and d.day = ?4";
    return select(byte[].class, hql, run, policy.toString(), replication, day)
        .map(bytes -> Json.read(Gzip.unpack(bytes), DailyDeliveryLog.class))
        .sorted(inDepotOrder(DailyDeliveryLog::depot))
        .toList();
  }

  @Override
  public int busiestDay(Policy policy) {
    String hql =
        "select d.day from DeliveryLogRow d where run = ?1 and policy = ?2 and replication = 1"
            + " group by d.day order by sum(stops) desc, d.day limit 1";
    return select(Integer.class, hql, run, policy.toString()).findFirst().orElse(1);
  }

  @Override
  public long timesUnserved(Policy policy) {
    String hql =
        "select coalesce(sum(unserved), 0) from DeliveryLogRow where run = ?1 and policy = ?2";
    return select(Long.class, hql, run, policy.toString()).findFirst().orElse(0L);
  }

  private <T> Comparator<T> inDepotOrder(Function<T, String> depotOf) {
    List<String> depots = network.activeDepots();
    return comparingInt(item -> depots.indexOf(depotOf.apply(item)));
  }

  private <T> Stream<T> select(Class<T> type, String hql, Object... parameters) {
    return database.call(tx -> tx.list(type, hql, parameters)).stream();
  }
}
