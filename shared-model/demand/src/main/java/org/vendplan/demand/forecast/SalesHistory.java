package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Planogram;

/**
 * The records from which a network's demand is forecast.
 *
 * @param machines by the name that the records give them
 * @param historyDays how many of the last days bound the level, and show what is carried
 */
public record SalesHistory(
    DemandObservations observations,
    Map<String, Machine> machines,
    List<Planogram> planograms,
    AccessCalendar access,
    LocalDate lastDay,
    int historyDays) {
  /** Older records tell nothing of today's seasons and tastes that these do not. */
  private static final int MAX_DAYS = 3 * 365;

  /** The machines that have sold lately, by site. */
  Collection<List<LatestAssortment>> sites(PlanTimeline timeline) {
    Map<String, Set<String>> planned = new HashMap<>();
    planograms.forEach(today -> planned.put(today.machine(), today.compartments().keySet()));
    Map<List<String>, List<LatestAssortment>> sites = new LinkedHashMap<>();
    for (var named : new TreeMap<>(machines).entrySet()) {
      Machine machine = named.getValue();
      int days = Math.max(MAX_DAYS, historyDays);
      SalesPanel panel =
          observations.completePanel(named.getKey(), lastOpenDay(machine), days, timeline);
      Set<String> inPlanogram = planned.getOrDefault(machine.name(), Set.of());
      var assortment = LatestAssortment.of(machine, panel, inPlanogram, historyDays);
      if (!assortment.carried().isEmpty()) {
        sites.computeIfAbsent(siteOf(machine), key -> new ArrayList<>()).add(assortment);
      }
    }
    return sites.values();
  }

  /** A machine without a site is a site of its own. */
  static List<String> siteOf(Machine machine) {
    return machine.site() == null ? List.of("", machine.name()) : List.of(machine.site());
  }

  /** A machine that is shut as the records end is judged as it was before. */
  private LocalDate lastOpenDay(Machine machine) {
    return Stream.iterate(lastDay, day -> day.minusDays(1))
        .limit(MAX_DAYS)
        .filter(day -> access.sellsOn(machine.name(), day))
        .findFirst()
        .orElse(lastDay);
  }
}
