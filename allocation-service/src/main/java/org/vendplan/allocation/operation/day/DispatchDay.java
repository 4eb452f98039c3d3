package org.vendplan.allocation.operation.day;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.identity.Renamer;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.formats.json.Json;

/** One day of a depot. It is a preview until the morning issues it to the drivers. */
@Entity(name = "depot_day")
public class DispatchDay {
  private static final Duration RETRY_DELAY = Duration.ofMinutes(5);

  @Id private String id;
  String depot;
  private int day;
  private boolean issued;

  /** Whether it is a preview that was routed before the latest reports came in. */
  private boolean stale;

  @Enumerated(EnumType.STRING)
  private DayState state;

  /** Tells this attempt's events from those of earlier attempts, which are ignored. */
  private int edition;

  private @Nullable String failure;

  @Column(name = "retry")
  @Nullable Instant retryAt;

  private String amendment;

  @Column(name = "work")
  private byte @Nullable [] routingInput;

  @Column(name = "result")
  private byte @Nullable [] routes;

  @Column(name = "trace")
  private @Nullable String routeCosts;

  DispatchDay() {}

  /** A preview that is wanted. */
  public DispatchDay(String depotId, int day) {
    id = id(depotId, day);
    depot = depotId;
    this.day = day;
    state = DayState.WANTED;
    amendment = Json.write(DayAmendment.NONE);
  }

  public static String id(String depotId, int day) {
    return depotId + "/" + day;
  }

  /** Asks for new routes. The old ones stay visible meanwhile. */
  public void want() {
    state = DayState.WANTED;
    failure = null;
  }

  /** Turns the preview into the day that is driven, which is routed from the morning's stock. */
  public void issue() {
    issued = true;
    routes = null;
    want();
  }

  public void amend(DayAmendment changes) {
    amendment = Json.write(changes);
    want();
  }

  /**
   * Returns the input to route, which also holds the visits that a planner has forced. A preview
   * starts routing once for each working day on the way to it.
   */
  public MachineStatesForRouting startRouting(int newEdition, MachineStatesForRouting input) {
    dropForcedVisitsMadeSince(input);
    MachineStatesForRouting amended =
        input.day() == day ? input.withVisitsOwed(amendment().visit()) : input;
    state = DayState.ROUTING;
    stale = false;
    edition = newEdition;
    routingInput = Json.pack(amended);
    return amended;
  }

  /** Only an issued day keeps its costs, which the ledger books. */
  public void finish(DepotDayRoutes newRoutes, DayRouteCosts costs) {
    state = DayState.DONE;
    routes = Json.pack(newRoutes);
    if (issued && routeCosts == null) {
      routeCosts = Json.write(costs);
    } else if (issued) {
      DayRouteCosts earlier = Json.read(requireNonNull(routeCosts), DayRouteCosts.class);
      routeCosts = Json.write(costs.replacing(earlier, routingInput().visitedToday().keySet()));
    }
  }

  /** Its depot cannot go on. An issued day is tried again as soon as the depot can. */
  public void failBeforeRouting(String cause, Instant now) {
    fail(cause, now);
  }

  public void failWhileRouting(String cause, Instant now) {
    fail(cause, now.plus(RETRY_DELAY));
  }

  /** For a day whose time to retry has come. One that is over by now stays failed. */
  public void retry(int firstOpenDay) {
    retryAt = null;
    if (state == DayState.FAILED && day >= firstOpenDay) {
      want();
    }
  }

  /** Reports come too often to route every preview again unasked, so it is only marked. */
  public void markStale() {
    stale = true;
  }

  /** Its costs always take the new names, so that the ledger finds its visits. */
  public void renameInCosts(Renamer renamer) {
    if (routeCosts != null) {
      routeCosts = Json.write(renamer.apply(Json.read(routeCosts, DayRouteCosts.class)));
    }
  }

  /** Routes that are under way would come back with the old names, so they are asked for again. */
  public void renameInRoutes(Renamer renamer, UnaryOperator<String> renamedNetwork) {
    amendment = Json.write(renamer.apply(amendment()));
    routingInput = routingInput == null ? null : Json.pack(renamer.apply(routingInput()));
    routes =
        routes()
            .map(renamer::apply)
            .map(old -> old.on(renamedNetwork.apply(old.network())))
            .map(Json::pack)
            .orElse(null);
    if (state == DayState.ROUTING) {
      want();
    }
  }

  public boolean isStalePreview() {
    return stale && !issued && state == DayState.DONE;
  }

  public int day() {
    return day;
  }

  public boolean isIssued() {
    return issued;
  }

  public DayState state() {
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

  public MachineStatesForRouting routingInput() {
    return Json.unpack(requireNonNull(routingInput), MachineStatesForRouting.class);
  }

  /** The last routes that were built for it. */
  public Optional<DepotDayRoutes> routes() {
    return Optional.ofNullable(routes).map(bytes -> Json.unpack(bytes, DepotDayRoutes.class));
  }

  private void fail(String cause, Instant retryTime) {
    state = DayState.FAILED;
    failure = cause;
    retryAt = issued ? retryTime : null;
  }

  /** A visit that was forced on the last routes, and has been made since, is not forced again. */
  private void dropForcedVisitsMadeSince(MachineStatesForRouting latest) {
    List<String> forced = routes().map(last -> last.amendment().visit()).orElse(List.of());
    if (issued && !forced.isEmpty()) {
      Map<String, LocalDateTime> made = new HashMap<>(latest.visitedToday());
      made.entrySet().removeAll(routingInput().visitedToday().entrySet());
      made.keySet().retainAll(forced);
      List<String> stillForced = new ArrayList<>(amendment().visit());
      stillForced.removeAll(made.keySet());
      amendment = Json.write(new DayAmendment(amendment().fleet(), stillForced));
    }
  }
}
