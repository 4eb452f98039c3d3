package org.vendplan.domain.demand;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Rhythm;
import org.vendplan.domain.network.Settings;
import org.vendplan.domain.network.Substitution;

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
      Observations seen, LocalDate lastDay, int historyDays, Assumptions assumed) {
    double end = Minutes.of(lastDay.atStartOfDay()) + Minutes.DAY;
    List<Panel> panels = new ArrayList<>();
    for (String machine : new TreeSet<>(seen.machines())) {
      Map<String, Trace> traces = seen.at(machine);
      double first = traces.values().stream().mapToDouble(Trace::firstHeard).min().orElse(end);
      double start = Math.min(end, Math.max(first, end - historyDays * Minutes.DAY));
      List<String> products =
          traces.entrySet().stream()
              .filter(entry -> entry.getValue().lastHeard(end) > start)
              .map(Map.Entry::getKey)
              .sorted()
              .toList();
      panels.add(Panels.of(machine, products, traces, new Period(start, end, true)));
    }
    return new Estimator(panels, assumed, null).run();
  }

  public Map<String, Double> ratesAt(String machine) {
    return rates.getOrDefault(machine, Map.of());
  }

  /** The settings, with the profiles and the share who give up that were estimated. */
  public Settings appliedTo(Settings settings) {
    Rhythm rhythm = settings.rhythm();
    return new Settings(
        settings.currency(),
        new Rhythm(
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
