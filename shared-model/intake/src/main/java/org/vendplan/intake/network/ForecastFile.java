package org.vendplan.intake.network;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.network.Season;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.json.Json;

/**
 * The file forecast.json, in which an exported network keeps what demand.csv cannot say: each
 * machine's week, its seasons, and how sure its demand is.
 */
public record ForecastFile(
    Map<String, MachineForecast> machines, @Nullable Map<String, Season> categorySeasons) {
  public static final String NAME = "forecast.json";
  private static final double LARGEST_FIGURE = 100;

  public static ForecastFile of(Network network) {
    Map<String, MachineForecast> forecasts = new TreeMap<>();
    network
        .machines()
        .forEach(machine -> forecasts.compute(machine.name(), (name, none) -> machine.forecast()));
    return new ForecastFile(forecasts, network.categorySeasons());
  }

  /** Gives a network with stated demand the forecasts of its file, if it has one. */
  static Network addTo(Network network, NetworkDraft draft) {
    FileContent content = draft.files.forecast().orElse(null);
    if (content == null) {
      return network;
    }
    if (!draft.files.has("demand")) {
      draft.problemsOf(NAME).warn("is ignored, because there is no demand.csv");
      return network;
    }
    try (InputStream json = content.open()) {
      ForecastFile file = Json.MAPPER.readValue(json, ForecastFile.class);
      if (file != null && file.isSound()) {
        var renames =
            Rename.newNames(
                Objects.requireNonNullElse(draft.renames, List.of()), Rename.Kind.MACHINE);
        return file.appliedTo(network, renames);
      }
    } catch (IOException unreadable) {
      // It is refused below, as one with impossible figures is.
    }
    draft
        .problemsOf(NAME)
        .error("is not as 'vendplan export' wrote it; export it again, or remove it");
    return network;
  }

  private Network appliedTo(Network network, Map<String, String> newNames) {
    Map<String, MachineForecast> byName = new HashMap<>(machines);
    machines.forEach(
        (name, forecast) -> byName.putIfAbsent(newNames.getOrDefault(name, name), forecast));
    List<Machine> all = new ArrayList<>();
    for (Machine machine : network.machines()) {
      MachineForecast forecast = byName.get(machine.name());
      all.add(forecast == null ? machine : machine.withForecast(machine.demand(), forecast));
    }
    return network.withMachines(all).withCategorySeasons(categorySeasons);
  }

  /** JSON can leave any field null. */
  private boolean isSound() {
    return machines != null
        && machines.values().stream().allMatch(ForecastFile::isSound)
        && (categorySeasons == null
            || categorySeasons.values().stream().allMatch(ForecastFile::isSound));
  }

  private static boolean isSound(@Nullable MachineForecast forecast) {
    return forecast != null
        && forecast.asOf() != null
        && forecast.tasteErrors() != null
        && isProfile(forecast.dayProfile(), 1, DailyHours.MINUTES_PER_DAY)
        && isProfile(forecast.weekProfile(), 7, 7)
        && isSound(forecast.season())
        && arePlausible(forecast.tasteErrors().values())
        && arePlausible(
            List.of(
                forecast.dailyVariation(),
                forecast.levelError(),
                forecast.dailyDrift(),
                LARGEST_FIGURE * forecast.breakdownShare()));
  }

  private static boolean isSound(@Nullable Season season) {
    return season != null && isProfile(season.months(), 12, 12);
  }

  private static boolean isProfile(@Nullable List<Double> factors, int fewest, int most) {
    return factors != null
        && factors.size() >= fewest
        && factors.size() <= most
        && arePlausible(factors)
        && factors.stream().anyMatch(factor -> factor > 0);
  }

  private static boolean arePlausible(Collection<Double> figures) {
    return figures.stream()
        .allMatch(figure -> figure != null && figure >= 0 && figure <= LARGEST_FIGURE);
  }
}
