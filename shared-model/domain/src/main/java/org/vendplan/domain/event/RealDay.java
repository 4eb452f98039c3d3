package org.vendplan.domain.event;

import java.util.Optional;
import org.vendplan.domain.plan.Policy;

/**
 * One edition of a real depot's day. It travels on the same topics as a simulated day, in the
 * fields of a {@link Trial}; only this class knows that form.
 *
 * @param issued true for routes that drivers will follow, false for a preview
 * @param edition rises each time the day is worked out again; the highest holds
 * @param network the id of the network that the day is planned on
 */
public record RealDay(
    String operation, String depot, boolean issued, int edition, String network, Policy policy) {
  private static final String ISSUED_PREFIX = "real:";
  private static final String PREVIEW_PREFIX = "preview:";

  /** The job that routes an operation's issued days, or its previews. */
  public record RoutingJob(String operation, boolean issued) {
    /** Empty for the id of any other kind of job. */
    public static Optional<RoutingJob> withId(String job) {
      boolean issued = job.startsWith(ISSUED_PREFIX);
      return issued || job.startsWith(PREVIEW_PREFIX)
          ? Optional.of(new RoutingJob(job.substring(job.indexOf(':') + 1), issued))
          : Optional.empty();
    }

    /** Names the job in logs and dead letters. */
    public String id() {
      return (issued ? ISSUED_PREFIX : PREVIEW_PREFIX) + operation;
    }
  }

  /** Lets a handler pass over simulated days by their Kafka key, without reading the record. */
  public static boolean isRealDayKey(String key) {
    return RoutingJob.withId(key).isPresent();
  }

  static Optional<RealDay> fromWire(Trial wire) {
    RoutingJob job = RoutingJob.withId(wire.run()).orElse(null);
    if (job == null) {
      return Optional.empty();
    }
    int edition = wire.replication();
    return Optional.of(
        new RealDay(
            job.operation, wire.depot(), job.issued, edition, wire.network(), wire.policy()));
  }

  Trial toWire() {
    return new Trial(new RoutingJob(operation, issued).id(), network, policy, edition, depot);
  }
}
