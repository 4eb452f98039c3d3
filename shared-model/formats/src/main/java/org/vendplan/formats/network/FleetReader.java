package org.vendplan.formats.network;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Values;

/** Reads vehicles.csv. */
final class FleetReader {
  private FleetReader() {}

  /** Without the file, each depot has any number of the settings' van. */
  static List<Vehicle> read(NetworkFiles files, Setup setup, Listing<Depot> depots) {
    if (!files.has("vehicles")) {
      return depots.names().stream()
          .map(
              depot ->
                  new Vehicle(
                      "van",
                      depot,
                      setup.vehicleCapacity,
                      setup.vehicleCostPerDay,
                      setup.vehicleCostPerKm,
                      null,
                      setup.shift))
          .toList();
    }
    List<Vehicle> vehicles = new ArrayList<>();
    Map<List<String>, Long> seen = new HashMap<>();
    files
        .table(
            "vehicles",
            Columns.required("vehicle", "depot", "capacity", "cost_per_day", "cost_per_km")
                .optional("count", "shift_start", "shift_end"))
        .ifPresent(
            table ->
                table.forEach(
                    row -> {
                      Vehicle van =
                          new Vehicle(
                              row.name("vehicle"),
                              depots.reference(row, "depot"),
                              row.whole("capacity", Range.LOAD),
                              row.decimal("cost_per_day", Range.MONEY),
                              row.decimal("cost_per_km", Range.MONEY),
                              row.wholeIfGiven("count", new Range(0, 100_000)),
                              new Hours(
                                  row.optional(
                                      "shift_start", Values::minuteOfDay, setup.shift.start()),
                                  row.optional(
                                      "shift_end", Values::minuteOfDay, setup.shift.end())));
                      if (row.isFirst(
                          List.of(van.depot(), van.name()),
                          seen,
                          "vehicle",
                          "'" + van.name() + "' at '" + van.depot() + "'")) {
                        vehicles.add(van);
                      }
                    }));
    return vehicles;
  }

  /**
   * The settings' shift start, or that of a van which leaves before it: no shift may span two days.
   */
  static int dayStart(Hours usual, List<Vehicle> vehicles, Problems problems) {
    OptionalInt start =
        IntStream.concat(
                IntStream.of(usual.start()),
                vehicles.stream().mapToInt(van -> van.shift().start()).sorted())
            .filter(
                minute ->
                    vehicles.stream()
                        .allMatch(
                            van ->
                                Math.floorMod(van.shift().start() - minute, Hours.DAY)
                                        + van.shift().length()
                                    <= Hours.DAY))
            .findFirst();
    if (start.isEmpty()) {
      problems.error(
          new Problem(
              "vehicles.csv", null, "shift_start", "the shifts do not fit into one 24-hour day"));
    } else if (start.getAsInt() != usual.start()) {
      problems.warn(
          new Problem(
              "vehicles.csv",
              null,
              "shift_start",
              "a van leaves before the settings' shift_start, so each day begins at "
                  + LocalTime.MIDNIGHT.plusMinutes(start.getAsInt())));
    }
    return start.orElse(usual.start());
  }
}
