package org.vendplan.allocation.operation.depot;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** A depot of an operation. Whoever holds its lock may move it on. */
@Entity(name = "depot")
public class OperatedDepot {
  private static final String DUE =
      """
      select d.id from depot d join operation o on o.name = d.operation
      where d.active and d.rest <= now() and case
        when d.plan_job is not null then (select state from plan_job where id = d.plan_job) is distinct from 'RUNNING'
        else d.wake <= $1 or d.asked < o.version
          or exists (select 1 from news where depot = d.id and due <= now())
          or exists (select 1 from depot_day w where w.depot = d.id and w.state <> 'DONE' and (w.retry <= now()
            or (w.state = 'WANTED' and (w.issued or not exists (
              select 1 from depot_day r where r.depot = d.id and r.state <> 'DONE' and r.state = 'ROUTING' and r.issued)))))
        end
      """;

  @Id private String id;
  private String operation;
  private String name;

  /** The version of the operation for which a plan was last asked. */
  private int asked;

  private int editions;
  private long wake;
  @Nullable String planJob;
  private @Nullable String planning;
  private @Nullable String failure;
  private byte @Nullable [] state;
  private byte @Nullable [] overview;

  /**
   * A plan that has been asked for.
   *
   * @param stated the id of the operator's network that it is for
   */
  public record Planning(PlanId plan, String stated) {}

  OperatedDepot() {}

  public static String id(String operation, String depot) {
    return operation + "/" + depot;
  }

  /** Those that are in the operation's network, by name. */
  public static List<OperatedDepot> all(String operation, Transaction tx) {
    return ids(operation, tx).stream()
        .flatMap(id -> tx.find(OperatedDepot.class, id).stream())
        .toList();
  }

  public static List<String> ids(String operation, Transaction tx) {
    return tx.select(
        String.class,
        "select id from depot where operation = $1 and active order by name",
        operation);
  }

  /** A full lock would hold up every report and request that refers to the depot. */
  public static OperatedDepot lock(String id, Transaction tx) {
    tx.select(String.class, "select id from depot where id = $1 for no key update", id);
    return tx.find(OperatedDepot.class, id).orElseThrow();
  }

  /**
   * Locks a depot that has something to do, and that no other replica is working on. Mornings come
   * first, and then depots take turns, so that a stream of reports starves none.
   */
  public static Optional<String> takeDue(Instant now, Transaction tx) {
    Optional<String> due =
        tx
            .select(
                String.class,
                DUE + "order by d.wake > $1, d.stepped limit 1 for no key update of d skip locked",
                now.toEpochMilli())
            .stream()
            .findFirst()
            // The query locks the depot's latest row, but reads the other tables as they were
            // before.
            .filter(
                id ->
                    !tx.select(String.class, DUE + "and d.id = $2", now.toEpochMilli(), id)
                        .isEmpty());
    due.ifPresent(id -> tx.execute("update depot set stepped = now() where id = $1", id));
    return due;
  }

  public String id() {
    return id;
  }

  public String operation() {
    return operation;
  }

  public String name() {
    return name;
  }

  public boolean hasAsked(VendingOperation current) {
    return asked >= current.version();
  }

  public Optional<Planning> planning() {
    return Optional.ofNullable(planning).map(json -> Json.read(json, Planning.class));
  }

  public void ask(Planning request, VendingOperation current) {
    planning = Json.write(request);
    planJob = request.plan().job();
    asked = current.version();
  }

  public void endPlanning(@Nullable String cause) {
    planning = null;
    planJob = null;
    failure = cause;
  }

  public void fail(@Nullable String cause) {
    failure = cause;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** A number that no event of this depot has had. */
  public int nextEdition() {
    return ++editions;
  }

  public boolean isAwake(Instant now) {
    return wake <= now.toEpochMilli();
  }

  public void sleepUntil(Instant then) {
    wake = then.toEpochMilli();
  }

  /** Empty until its first plan is ready. */
  public Optional<DepotState> state() {
    return Optional.ofNullable(state).map(bytes -> Json.unpack(bytes, DepotState.class));
  }

  public DepotOverview overview() {
    return overview == null ? DepotOverview.EMPTY : Json.unpack(overview, DepotOverview.class);
  }

  public void keep(DepotState latest, DepotOverview summary) {
    state = Json.pack(latest);
    overview = Json.pack(summary);
  }
}
