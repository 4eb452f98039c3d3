package org.vendplan.demand.estimation;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Substitution;

/**
 * What is assumed of customers before their purchases are seen.
 *
 * @param categories by product; one that is missing has the empty category
 * @param substitutions null where those who do not give up choose within the category
 * @param giveUp the share of customers who try nothing else when their first choice is sold out
 * @param fixed the parameters that are not to be estimated
 */
public record DemandAssumptions(
    List<Double> dayProfile,
    List<Double> weekProfile,
    Map<String, String> categories,
    @Nullable List<Substitution> substitutions,
    double giveUp,
    Set<Parameter> fixed) {
  /** What can be estimated beside the rates. */
  public enum Parameter {
    DAY_PROFILE,
    WEEK_PROFILE,
    SUBSTITUTION,
    /** Whether a product that has lately been silent is still on offer. */
    ASSORTMENT
  }

  /** Demand is even over time, and half of those who miss a product give up. */
  public static DemandAssumptions defaults(Map<String, String> categories) {
    return new DemandAssumptions(
        List.of(1.0), Collections.nCopies(7, 1.0), categories, null, 0.5, Set.of());
  }

  /** The same, with the profiles that an estimate has found. */
  public DemandAssumptions withProfilesOf(DemandEstimate estimate) {
    return new DemandAssumptions(
        requireNonNullElse(estimate.dayProfile(), dayProfile),
        requireNonNullElse(estimate.weekProfile(), weekProfile),
        categories,
        substitutions,
        giveUp,
        fixed);
  }

  public PlanTimeline timeline() {
    return EpochMinutes.timeline(dayProfile, weekProfile);
  }

  String categoryOf(String product) {
    return categories.getOrDefault(product, "");
  }
}
