package org.vendplan.demand.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Season;
import org.vendplan.domain.network.Substitution;

/**
 * What a network's records lead one to expect.
 *
 * @param machines by name, with their demand and forecast; only those that have sold lately
 * @param typical the forecast for a machine without records
 * @param giveUp null unless it was estimated
 * @param substitutions likewise
 * @param inferredTastes how many demands are for a product that the machine has never had
 */
public record NetworkForecast(
    Map<String, Machine> machines,
    MachineForecast typical,
    @Nullable Map<String, Season> categorySeasons,
    @Nullable Double giveUp,
    @Nullable List<Substitution> substitutions,
    int inferredTastes) {
  /** The error of a demand that is a mere guess, as the standard deviation of its logarithm. */
  static final double GUESS_ERROR = 0.8;

  /** Takes a machine whose demand may hold guesses too. A new one has its site's habits. */
  public Machine appliedTo(Machine machine) {
    Map<String, Double> demand = machine.demand();
    Machine known = machines.get(machine.name());
    MachineForecast machineForecast = known == null ? typical : requireNonNull(known.forecast());
    MachineForecast habits = known == null ? ofSite(machine.site()) : machineForecast;
    Map<String, Double> errors = new TreeMap<>();
    demand
        .keySet()
        .forEach(p -> errors.put(p, machineForecast.tasteErrors().getOrDefault(p, GUESS_ERROR)));
    return machine.withForecast(
        demand,
        new MachineForecast(
            machineForecast.asOf(),
            habits.dayProfile(),
            habits.weekProfile(),
            habits.season(),
            habits.dailyVariation(),
            machineForecast.levelError(),
            machineForecast.dailyDrift(),
            errors,
            machineForecast.breakdownShare()));
  }

  private MachineForecast ofSite(@Nullable String site) {
    return machines.values().stream()
        .filter(other -> site != null && site.equals(other.site()))
        .map(other -> requireNonNull(other.forecast()))
        .findFirst()
        .orElse(typical);
  }
}
