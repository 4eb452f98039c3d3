package org.vendplan.demand.estimation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.WeeklyRhythm;

/**
 * The estimated demand. Each part but the rates is null unless the data call for a change.
 *
 * @param rates first choices a day, by machine and product, in the order of their names
 * @param giveUp the share of customers who try nothing else when their first choice is sold out
 */
public record DemandEstimate(
    Map<String, Map<String, Double>> rates,
    @Nullable List<Double> dayProfile,
    @Nullable List<Double> weekProfile,
    @Nullable Double giveUp,
    @Nullable List<Substitution> substitutions) {
  /** From the last days of a complete log. What was withdrawn or did not sell then has no rate. */
  public static DemandEstimate fromLog(
      DemandObservations seen, LocalDate lastDay, int historyDays, DemandAssumptions assumed) {
    List<SalesPanel> panels = seen.completePanels(lastDay, historyDays, assumed.timeline());
    return new DemandEstimator(panels, assumed, null).estimate();
  }

  public Map<String, Double> ratesAt(String machine) {
    return rates.getOrDefault(machine, Map.of());
  }

  /** The settings, with the profiles and the share who give up that were estimated. */
  public NetworkSettings appliedTo(NetworkSettings settings) {
    WeeklyRhythm rhythm = settings.rhythm();
    return new NetworkSettings(
        settings.currency(),
        new WeeklyRhythm(
            rhythm.timeZone(),
            rhythm.startDate(),
            rhythm.dayStart(),
            requireNonNullElse(dayProfile, rhythm.dayProfile()),
            requireNonNullElse(weekProfile, rhythm.weekProfile()),
            rhythm.workingDays()),
        settings.costs(),
        settings.stockoutAllowance(),
        settings.maxIntervalDays(),
        settings.reloadMinutes(),
        settings.speedKmh(),
        settings.detourFactor(),
        requireNonNullElse(giveUp, settings.giveUp()),
        settings.daily(),
        settings.maxEmpty(),
        settings.packing(),
        settings.minFill());
  }
}
