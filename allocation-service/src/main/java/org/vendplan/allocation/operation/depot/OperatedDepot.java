package org.vendplan.allocation.operation.depot;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.formats.json.Json;

/** A depot of an operation, as it is stored. Only the holder of its row lock may change it. */
@Entity(name = "depot")
public class OperatedDepot {
  @Id private String id;
  private String operation;
  private String name;

  /** Whether it is in the operation's present network. */
  boolean active;

  /** The version of the operation for which a plan was last requested. */
  @Column(name = "asked")
  private int plannedVersion;

  @Column(name = "editions")
  private int lastEdition;

  /** When its next step is due at the latest, in epoch milliseconds of the operation's clock. */
  @Column(name = "wake")
  private long wakeTime;

  /** The pending plan's job, in a column of its own for the scheduler's query. */
  @Nullable String planJob;

  @Column(name = "planning")
  private @Nullable String pendingPlan;

  private @Nullable String failure;
  private byte @Nullable [] state;
  private byte @Nullable [] overview;

  /**
   * A plan that has been requested and not yet adopted.
   *
   * @param statedNetwork the id of the operator's network that it is for
   */
  public record PendingPlan(PlanId plan, @JsonProperty("stated") String statedNetwork) {}

  OperatedDepot() {}

  public static String id(String operation, String depot) {
    return operation + "/" + depot;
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

  public boolean hasRequestedPlanFor(VendingOperation current) {
    return plannedVersion >= current.version();
  }

  public Optional<PendingPlan> pendingPlan() {
    return Optional.ofNullable(pendingPlan).map(json -> Json.read(json, PendingPlan.class));
  }

  public void awaitPlan(PlanId plan, VendingOperation current) {
    pendingPlan = Json.write(new PendingPlan(plan, current.network()));
    planJob = plan.job();
    plannedVersion = current.version();
  }

  public void stopAwaitingPlan() {
    pendingPlan = null;
    planJob = null;
  }

  /** Null says that all is well again. */
  public void setFailure(@Nullable String cause) {
    failure = cause;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** A number that no event of this depot has had, so that the latest event can be told. */
  public int nextEdition() {
    return ++lastEdition;
  }

  public boolean isActive() {
    return active;
  }

  public boolean isAwake(Instant now) {
    return wakeTime <= now.toEpochMilli();
  }

  public void sleepUntil(Instant time) {
    wakeTime = time.toEpochMilli();
  }

  /** Empty until its first plan is ready. It is large, and is unpacked at each call. */
  public Optional<DepotPlanState> state() {
    return Optional.ofNullable(state).map(bytes -> Json.unpack(bytes, DepotPlanState.class));
  }

  public DepotOverview overview() {
    return overview == null ? DepotOverview.EMPTY : Json.unpack(overview, DepotOverview.class);
  }

  public void setState(DepotPlanState newState, DepotOverview newOverview) {
    state = Json.pack(newState);
    overview = Json.pack(newOverview);
  }
}
