package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;

/** Sites of one machine each, "m0", "m1", …, whose daily sales are exactly as a test says. */
final class MadeUpSites {
  /** A Monday. */
  static final LocalDate START = LocalDate.of(2025, 1, 6);

  final DemandObservations seen = new DemandObservations();
  AccessCalendar access = AccessCalendar.ALWAYS_OPEN;
  private final Map<String, Machine> machines = new TreeMap<>();
  private final Map<String, String> categories = new TreeMap<>();
  private final int days;

  MadeUpSites(int days) {
    this.days = days;
  }

  /** A product's category is its first letter. */
  void sell(String machine, String product, IntToDoubleFunction unitsOnDay) {
    add(machine, product);
    for (int day = 0; day < days; day++) {
      double units = unitsOnDay.applyAsDouble(day);
      if (units > 0) {
        seen.add(new Sale(START.plusDays(day).atStartOfDay(), machine, product, units, null, ""));
      }
    }
  }

  void add(String machine, String product) {
    categories.put(product, product.substring(0, 1));
    machines.put(
        machine,
        new Machine(
            machine, new Location(0, 0), "D", 9, 9, 9, new DailyHours(0, 0), true, Map.of(), null));
  }

  LocalDate lastDay() {
    return START.plusDays(days - 1L);
  }

  NetworkForecast forecast() {
    var history = new SalesHistory(seen, machines, List.of(), access, lastDay(), 90);
    var nothing = new DemandEstimate(Map.of(), null, null, null, null);
    return DemandForecaster.forecast(history, DemandAssumptions.defaults(categories), nothing);
  }

  Machine forecast(String machine) {
    return forecast().machines().get(machine);
  }
}
