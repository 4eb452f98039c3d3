package org.vendplan.domain.plan;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a machine is expected to do under its plan. Money is for a day, except the visit's cost.
 *
 * @param visitCost its share of the vans that come by
 * @param shorterGain what visits a day closer together would add; null where they cannot be
 * @param longerGain the same for a day further apart
 * @param hopeless whether it loses money whatever the gap
 */
@Schema(name = "Outlook")
public record ProfitOutlook(
    double profit,
    double fillRate,
    double visitCost,
    @Nullable Double shorterGain,
    @Nullable Double longerGain,
    boolean hopeless) {}
