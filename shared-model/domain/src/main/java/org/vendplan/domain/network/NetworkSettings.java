package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What holds for the whole network. Defaults for machines and vans are already applied to them.
 *
 * @param stockoutAllowance the share of a day's revenue that {@code paper} may lose in a cycle (η)
 * @param reloadMinutes the time to load again at the depot; null where a van makes one trip a day
 * @param detourFactor road km for each straight-line km, where travel is not measured
 * @param giveUp the share of customers who try no other product, unless substitutions are stated
 * @param maxEmpty the greatest share of a machine's customers whom {@code profit} may let find a
 *     carried first choice sold out; null for no limit
 * @param packing null for pooled
 * @param minFill the least share of a slot that a visit fills; null for no such floor
 */
@Schema(name = "Settings")
public record NetworkSettings(
    String currency,
    WeeklyRhythm rhythm,
    CostRates costs,
    double stockoutAllowance,
    int maxIntervalDays,
    @Nullable Double reloadMinutes,
    double speedKmh,
    double detourFactor,
    double giveUp,
    @Nullable OperationSettings daily,
    @Nullable Double maxEmpty,
    @Nullable Packing packing,
    @Nullable Double minFill) {

  public boolean packsTotes() {
    return packing == Packing.TOTES;
  }

  public double minFillOrZero() {
    return minFill == null ? 0 : minFill;
  }

  public OperationSettings operationSettings() {
    return daily == null ? OperationSettings.DEFAULT : daily;
  }

  public NetworkSettings withCosts(CostRates costs) {
    return with(rhythm, costs);
  }

  public NetworkSettings withRhythm(WeeklyRhythm rhythm) {
    return with(rhythm, costs);
  }

  private NetworkSettings with(WeeklyRhythm rhythm, CostRates costs) {
    return new NetworkSettings(
        currency,
        rhythm,
        costs,
        stockoutAllowance,
        maxIntervalDays,
        reloadMinutes,
        speedKmh,
        detourFactor,
        giveUp,
        daily,
        maxEmpty,
        packing,
        minFill);
  }
}
