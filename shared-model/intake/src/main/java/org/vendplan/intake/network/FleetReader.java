package org.vendplan.intake.network;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/** Reads vehicles.csv. */
final class FleetReader {
  private FleetReader() {}

  /** Without the file, each depot has any number of the settings' van. */
  static List<VehicleType> read(NetworkFiles files, ParsedSettings setup, NamedRows<Depot> depots) {
    if (!files.has("vehicles")) {
      return depots.names().stream()
          .map(
              depot ->
                  new VehicleType(
                      "van",
                      depot,
                      setup.vehicleCapacity,
                      setup.vehicleCostPerDay,
                      setup.vehicleCostPerKm,
                      null,
                      setup.shift))
          .toList();
    }
    List<VehicleType> vehicles = new ArrayList<>();
    Map<List<String>, Long> seen = new HashMap<>();
    files
        .table(
            "vehicles",
            ExpectedColumns.required("vehicle", "depot", "capacity", "cost_per_day", "cost_per_km")
                .optional("count", "shift_start", "shift_end"))
        .ifPresent(
            table ->
                table.forEach(
                    row -> {
                      VehicleType van =
                          new VehicleType(
                              row.name("vehicle"),
                              depots.reference(row, "depot"),
                              row.whole("capacity", NumberRange.LOAD),
                              row.decimal("cost_per_day", NumberRange.MONEY),
                              row.decimal("cost_per_km", NumberRange.MONEY),
                              row.wholeIfGiven("count", new NumberRange(0, 100_000)),
                              new DailyHours(
                                  row.optional(
                                      "shift_start",
                                      ValueParsers::minuteOfDay,
                                      setup.shift.start()),
                                  row.optional(
                                      "shift_end", ValueParsers::minuteOfDay, setup.shift.end())));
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
  static int dayStart(DailyHours usual, List<VehicleType> vehicles, InputProblems problems) {
    OptionalInt start =
        IntStream.concat(
                IntStream.of(usual.start()),
                vehicles.stream().mapToInt(van -> van.shift().start()).sorted())
            .filter(
                minute ->
                    vehicles.stream()
                        .allMatch(
                            van ->
                                Math.floorMod(
                                            van.shift().start() - minute,
                                            DailyHours.MINUTES_PER_DAY)
                                        + van.shift().length()
                                    <= DailyHours.MINUTES_PER_DAY))
            .findFirst();
    if (start.isEmpty()) {
      problems.error(
          new InputProblem(
              "vehicles.csv", null, "shift_start", "the shifts do not fit into one 24-hour day"));
    } else if (start.getAsInt() != usual.start()) {
      problems.warn(
          new InputProblem(
              "vehicles.csv",
              null,
              "shift_start",
              "a van leaves before the settings' shift_start, so each day begins at "
                  + LocalTime.MIDNIGHT.plusMinutes(start.getAsInt())));
    }
    return start.orElse(usual.start());
  }
}
