package org.vendplan.allocation.operation.day;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** One day of a depot: a preview, until the morning issues it. */
@Entity(name = "depot_day")
public class DispatchDay {
  @Id private String id;
  String depot;
  private int day;
  private boolean issued;

  /** Whether it is a preview that the depot's books have moved on from. */
  boolean stale;

  @Enumerated(EnumType.STRING)
  private Stage state;

  private int edition;
  private @Nullable String failure;
  private String amendment;
  private byte @Nullable [] work;
  private byte @Nullable [] result;
  @Nullable String trace;

  /** How far a day has come. */
  public enum Stage {
    WANTED,
    ROUTING,
    DONE,
    FAILED
  }

  DispatchDay() {}

  public static Optional<DispatchDay> find(String depot, int day, Transaction tx) {
    return tx.find(DispatchDay.class, depot + "/" + day);
  }

  /** Locks the day's row, which is a wanted preview if it is new. */
  public static DispatchDay open(String depot, int day, Transaction tx) {
    tx.execute(
        "insert into depot_day (id, depot, day, issued, state, edition, amendment) values ($1, $2,"
            + " $3, false, 'WANTED', 0, $4) on conflict do nothing",
        depot + "/" + day,
        depot,
        day,
        Json.write(DayAmendment.NONE));
    return tx.lock(DispatchDay.class, depot + "/" + day).orElseThrow();
  }

  /** Locks the days that are not done, issued ones first. */
  public static List<DispatchDay> unfinished(String depot, Transaction tx) {
    return found(
        tx.select(
            String.class,
            "select id from depot_day where depot = $1 and state <> 'DONE' order by issued desc,"
                + " day for update",
            depot),
        tx);
  }

  /** Locks the day that this trial is routing, unless a later edition has taken its place. */
  public static Optional<DispatchDay> routing(String depot, int edition, Transaction tx) {
    return found(
            tx.select(
                String.class,
                "select id from depot_day where depot = $1 and state <> 'DONE' and state ="
                    + " 'ROUTING' and edition = $2 for update",
                depot,
                edition),
            tx)
        .stream()
        .findFirst();
  }

  public static int lastIssued(String depot, Transaction tx) {
    return tx.select(
            Integer.class,
            "select coalesce(max(day), 0) from depot_day where depot = $1 and issued",
            depot)
        .get(0);
  }

  /** The last routes that went out before a day. */
  public static Optional<DayRoutingInput.IssuedRoutes> issuedBefore(
      String depot, int day, Transaction tx) {
    return found(
            tx.select(
                String.class,
                "select id from depot_day where depot = $1 and day < $2 and trace is not null order"
                    + " by day desc limit 1",
                depot,
                day),
            tx)
        .stream()
        .findFirst()
        .flatMap(
            row ->
                row.result()
                    .map(
                        routes ->
                            new DayRoutingInput.IssuedRoutes(
                                row.day,
                                routes.dispatch(),
                                routes.changes().keySet(),
                                row.work().missed())));
  }

  public static List<DayRouteCosts> traces(String depot, int since, Transaction tx) {
    return tx
        .select(
            String.class,
            "select trace from depot_day where depot = $1 and day >= $2 and trace is not null order"
                + " by day",
            depot,
            since)
        .stream()
        .map(json -> Json.read(json, DayRouteCosts.class))
        .toList();
  }

  /** The runs that are routing a day, with the sum of those days' editions. */
  public static Map<String, Long> routingRuns(Transaction tx) {
    return tx
        .rows(
            "select operation, issued, sum(edition) from depot_day join depot on depot.id = depot"
                + " where depot_day.state <> 'DONE' and depot_day.state = 'ROUTING' group by"
                + " operation, issued")
        .stream()
        .collect(
            Collectors.toMap(
                row -> new RealDay.RoutingJob(row.text(0), row.get(1, Boolean.class)).id(),
                row -> row.get(2, Long.class)));
  }

  /** Fails the days that a run is routing. An issued one is tried again in five minutes. */
  public static void failRun(String run, String reason, Transaction tx) {
    RealDay.RoutingJob.withId(run)
        .ifPresent(
            job ->
                tx.execute(
                    "update depot_day set state = 'FAILED', failure = $3, retry = case when issued"
                        + " then now() + interval '5 minutes' end where state = 'ROUTING' and"
                        + " issued = $2 and depot in (select id from depot where operation = $1)",
                    job.operation(),
                    job.issued(),
                    reason));
  }

  /** After a change of plan. */
  public static void outdatePreviews(String depot, Transaction tx) {
    tx.execute(
        "update depot_day set state = 'WANTED', failure = null where depot = $1 and not issued",
        depot);
  }

  /** After news, which come too often to plan every preview again unasked. */
  public static void agePreviews(String depot, Transaction tx) {
    tx.execute(
        "update depot_day set stale = true where depot = $1 and not issued and not stale and state"
            + " = 'DONE'",
        depot);
  }

  /** Wants a preview again if it is stale, and says whether it was. */
  public static boolean renew(String depot, int day, Transaction tx) {
    return tx.execute(
            "update depot_day set state = 'WANTED' where id = $1 and stale and not issued and state"
                + " = 'DONE'",
            depot + "/" + day)
        > 0;
  }

  /** Drops the previews of days that have passed, and wants again what failed a while ago. */
  public static void tidy(String depot, int current, Transaction tx) {
    tx.execute(
        "delete from depot_day where depot = $1 and not issued and day < $2", depot, current);
    tx.execute(
        "update depot_day set retry = null, state = case when day >= $2 and state = 'FAILED' then"
            + " 'WANTED' else state end where depot = $1 and retry <= now()",
        depot,
        current);
  }

  private static List<DispatchDay> found(List<String> ids, Transaction tx) {
    return ids.stream().flatMap(id -> tx.find(DispatchDay.class, id).stream()).toList();
  }

  public int day() {
    return day;
  }

  public boolean isIssued() {
    return issued;
  }

  public Stage stage() {
    return state;
  }

  public int edition() {
    return edition;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  public DayAmendment amendment() {
    return Json.read(amendment, DayAmendment.class);
  }

  public DayRoutingInput work() {
    return Json.unpack(requireNonNull(work), DayRoutingInput.class);
  }

  /** The last routes that were built for it; they stay while it is planned again. */
  public Optional<DepotDayRoutes> result() {
    return Optional.ofNullable(result).map(bytes -> Json.unpack(bytes, DepotDayRoutes.class));
  }

  public void want() {
    state = Stage.WANTED;
    failure = null;
  }

  public void issue() {
    issued = true;
    result = null;
    want();
  }

  public void amend(DayAmendment changes) {
    amendment = Json.write(changes);
    want();
  }

  /** A visit that was forced on the last routes, and has been made since, is not forced again. */
  public void dropMadeVisits(DayRoutingInput latest) {
    List<String> forced = result().map(routes -> routes.amendment().visit()).orElse(List.of());
    if (issued && !forced.isEmpty()) {
      Map<String, LocalDateTime> made = new HashMap<>(latest.visitedToday());
      made.entrySet().removeAll(work().visitedToday().entrySet());
      made.keySet().retainAll(forced);
      DayAmendment asked = amendment();
      amendment =
          Json.write(
              new DayAmendment(
                  asked.fleet(),
                  asked.visit().stream().filter(machine -> !made.containsKey(machine)).toList()));
    }
  }

  public void route(int number, DayRoutingInput latest) {
    state = Stage.ROUTING;
    stale = false;
    edition = number;
    work = Json.pack(latest);
  }

  public void fail(String cause) {
    state = Stage.FAILED;
    failure = cause;
  }

  public void finish(DepotDayRoutes routes, DayRouteCosts traced) {
    state = Stage.DONE;
    result = Json.pack(routes);
    if (issued) {
      trace =
          Json.write(
              trace == null
                  ? traced
                  : traced.replacing(
                      Json.read(trace, DayRouteCosts.class), work().visitedToday().keySet()));
    }
  }
}
