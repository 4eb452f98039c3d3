package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** What holds for the whole network. Defaults for machines and vans are already applied to them. */
public record Settings(
    String currency,
    Rhythm rhythm,
    Costs costs,
    double stockoutAllowance,
    int maxIntervalDays,
    @Nullable Double reloadMinutes,
    double speedKmh,
    double detourFactor,
    double giveUp,
    @Nullable Daily daily) {
  public Settings(
      String currency,
      Rhythm rhythm,
      Costs costs,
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

  public Daily dailyOrDefault() {
    return daily == null ? Daily.DEFAULT : daily;
  }

  public Settings withCosts(Costs other) {
    return new Settings(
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

  public Settings withRhythm(Rhythm other) {
    return new Settings(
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
