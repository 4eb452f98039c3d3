package org.vendplan.demand.estimation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.EstimationWindow;
import org.vendplan.demand.observation.ProductObservations;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.demand.observation.SalesPanelBuilder;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.WeeklyRhythm;

/**
 * What customers want. Each part but the rates is null unless the data speak for a change.
 *
 * @param rates first choices a day, by machine and product, in the order of their names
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
    double end = EpochMinutes.of(lastDay.atStartOfDay()) + EpochMinutes.DAY;
    List<SalesPanel> panels = new ArrayList<>();
    for (String machine : new TreeSet<>(seen.machines())) {
      Map<String, ProductObservations> traces = seen.at(machine);
      double first =
          traces.values().stream().mapToDouble(ProductObservations::firstHeard).min().orElse(end);
      double start = Math.min(end, Math.max(first, end - historyDays * EpochMinutes.DAY));
      List<String> products =
          traces.entrySet().stream()
              .filter(entry -> entry.getValue().lastHeard(end) > start)
              .map(Map.Entry::getKey)
              .sorted()
              .toList();
      panels.add(
          SalesPanelBuilder.of(machine, products, traces, new EstimationWindow(start, end, true)));
    }
    return new DemandEstimator(panels, assumed, null).run();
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
        settings.daily());
  }
}
