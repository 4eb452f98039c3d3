package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What holds for the whole network. Defaults for machines and vans are already applied to them. */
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
    @Nullable OperationSettings daily) {
  public NetworkSettings(
      String currency,
      WeeklyRhythm rhythm,
      CostRates costs,
      double stockoutAllowance,
      int maxIntervalDays,
      @Nullable Double reloadMinutes,
      double speedKmh,
      double detourFactor,
      double giveUp) {
    this(
        currency,
        rhythm,
        costs,
        stockoutAllowance,
        maxIntervalDays,
        reloadMinutes,
        speedKmh,
        detourFactor,
        giveUp,
        null);
  }

  public OperationSettings operationSettings() {
    return daily == null ? OperationSettings.DEFAULT : daily;
  }

  public NetworkSettings withCosts(CostRates other) {
    return new NetworkSettings(
        currency,
        rhythm,
        other,
        stockoutAllowance,
        maxIntervalDays,
        reloadMinutes,
        speedKmh,
        detourFactor,
        giveUp,
        daily);
  }

  public NetworkSettings withRhythm(WeeklyRhythm other) {
    return new NetworkSettings(
        currency,
        other,
        costs,
        stockoutAllowance,
        maxIntervalDays,
        reloadMinutes,
        speedKmh,
        detourFactor,
        giveUp,
        daily);
  }
}
