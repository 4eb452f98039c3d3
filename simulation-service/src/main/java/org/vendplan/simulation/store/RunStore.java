package org.vendplan.simulation.store;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.RunListEntry;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.formats.json.Gzip;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.simulation.results.DailyDeliveryLog;

/** Starts and ends runs. A run that has ended stays as it is. */
@Singleton
public class RunStore extends JobLifecycle<SimulationRun> {

  private final Outbox outbox;

  RunStore(Outbox outbox) {
    super(SimulationRun.class, "run");
    this.outbox = outbox;
  }

  public SimulationRun start(SimulationSpec spec, Network network, Transaction tx) {
    SimulationRun run = new SimulationRun(spec, network.activeDepots().size());
    start(run, tx);
    outbox.publish(
        spec.policies().stream()
            .flatMap(
                policy ->
                    network.activeDepots().stream()
                        .map(
                            depot ->
                                new PlanRequested(
                                    new PlanId(run.id(), spec.network(), policy, depot))))
            .toList(),
        tx);
    return run;
  }

  public void addPlan(PlanId id, DepotPlan plan, Transaction tx) {
    tx.execute(
        "insert into run_plan (run, policy, depot, content, warnings) values ($1, $2, $3, $4, $5)",
        id.job(),
        id.policy().toString(),
        id.depot(),
        Json.write(plan),
        Json.write(Map.of("warnings", plan.warnings())));
  }

  public void addDay(Trial trial, int day, DailyDeliveryLog log, Transaction tx) {
    if (!log.deliveries().isEmpty() || !log.unserved().isEmpty()) {
      tx.execute(
          "insert into day_log (run, policy, replication, day, depot, stops, unserved, content)"
              + " values ($1, $2, $3, $4, $5, $6, $7, $8)",
          trial.run(),
          trial.policy().toString(),
          trial.replication(),
          day,
          trial.depot(),
          log.deliveries().size(),
          log.unserved().size(),
          Gzip.pack(Json.write(log)));
    }
  }

  /** Called after a trial's last day. The lock makes the last two trials take turns. */
  public void endIfComplete(String id, Transaction tx) {
    lockIfRunning(id, tx)
        .filter(run -> simulated(id, tx) == run.days())
        .ifPresent(run -> finish(run, tx));
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return tx.select(
            Long.class, "select count(*) + coalesce(sum(day), 0) from trial where run = $1", id)
        .get(0);
  }

  /** Recorded customers go once they are as old, and no run is left that replays them. */
  @Override
  public void deleteExpired(int days, Transaction tx) {
    super.deleteExpired(days, tx);
    tx.execute(
        "delete from recording where created < now() - $1::integer * interval '1 day' and not"
            + " exists (select 1 from run where spec::json ->> 'customers' = recording.id)",
        days);
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    outbox.publish(new RunEnded(id), tx);
  }

  public JobStatus status(SimulationRun run, List<String> warnings, Transaction tx) {
    long planned =
        tx.select(Long.class, "select count(*) from run_plan where run = $1", run.id()).get(0);
    return run.status(planned, simulated(run.id(), tx), warnings);
  }

  /** The newest first, and without their warnings. */
  public List<RunListEntry> list(int most, Transaction tx) {
    return tx
        .rows(
            "select id, (extract(epoch from created) * 1000)::bigint from run order by created desc"
                + " limit $1::integer",
            most)
        .stream()
        .flatMap(
            row ->
                tx.find(SimulationRun.class, row.text(0)).stream()
                    .map(
                        run ->
                            new RunListEntry(
                                run.id(),
                                Instant.ofEpochMilli(row.get(1, Long.class)),
                                run.spec(),
                                status(run, List.of(), tx))))
        .toList();
  }

  /** The newest run that has begun to simulate. */
  public Optional<String> latest(Transaction tx) {
    return tx
        .select(
            String.class,
            "select id from run where exists (select 1 from trial where trial.run = run.id) order"
                + " by created desc limit 1")
        .stream()
        .findFirst();
  }

  private static long simulated(String run, Transaction tx) {
    return tx.select(Long.class, "select coalesce(sum(day), 0) from trial where run = $1", run)
        .get(0);
  }
}
