package org.vendplan.domain.plan;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a machine is expected to earn under its plan.
 *
 * @param profit a day, after visits and fixed costs
 * @param fillRate the share of its customers who buy something
 * @param visitCost one visit's share of the cost of its van
 * @param shorterGain profit a day gained by visits one day closer together; null if impossible
 * @param longerGain the same for visits one day further apart
 * @param hopeless whether it loses money at every interval
 * @param service null without max_empty
 */
@Schema(name = "Outlook")
public record ProfitOutlook(
    double profit,
    double fillRate,
    double visitCost,
    @Nullable Double shorterGain,
    @Nullable Double longerGain,
    boolean hopeless,
    @Nullable ServiceOutlook service) {
  public ProfitOutlook(
      double profit,
      double fillRate,
      double visitCost,
      @Nullable Double shorterGain,
      @Nullable Double longerGain,
      boolean hopeless) {
    this(profit, fillRate, visitCost, shorterGain, longerGain, hopeless, null);
  }
}
