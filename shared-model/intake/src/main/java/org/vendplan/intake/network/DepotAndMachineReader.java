package org.vendplan.intake.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/** Reads the depots and the machines. */
final class DepotAndMachineReader {
  final NamedRows<Depot> depots = new NamedRows<>("depot");
  final NamedRows<Machine> machines = new NamedRows<>("machine");

  final Map<String, String> serials = new TreeMap<>();
  private final Map<String, Long> serialRows = new HashMap<>();
  private final CoordinateReader places;
  private final ParsedSettings setup;

  DepotAndMachineReader(NetworkFiles files, ParsedSettings setup, InputProblems problems) {
    this.setup = setup;
    places = new CoordinateReader(problems);
    files
        .table(
            "depots",
            ExpectedColumns.required("depot").optional("lat", "lon", "x", "y", "time_zone"))
        .filter(places::accepts)
        .ifPresent(table -> depots.read(table, this::depot, problems));
    files
        .table(
            "machines",
            ExpectedColumns.required("machine", "compartments", "compartment_capacity")
                .optional(
                    "lat",
                    "lon",
                    "x",
                    "y",
                    "depot",
                    "service_minutes",
                    "opens",
                    "closes",
                    "telemetry",
                    "serial"))
        .filter(places::accepts)
        .ifPresent(table -> machines.read(table, this::machine, problems));
  }

  boolean geographic() {
    return places.geographic();
  }

  private Depot depot(String name, TableRow row) {
    return new Depot(
        name,
        places.read(row),
        row.has("time_zone") ? row.parse("time_zone", ParsedSettings::zone, "UTC") : null);
  }

  private Machine machine(String name, TableRow row) {
    Location place = places.read(row);
    if (row.isSound()) {
      warnIfSwapped(name, place, row);
    }
    if (row.has("serial")) {
      String serial = row.name("serial");
      if (row.isFirst(
          SelectionMapping.normalize(serial), serialRows, "serial", "'" + serial + "'")) {
        serials.put(SelectionMapping.normalize(serial), name);
      }
    }
    return new Machine(
        name,
        place,
        row.has("depot")
            ? depots.reference(row, "depot")
            : nearest(place).map(Depot::name).orElse(""),
        row.whole("compartments", new NumberRange(1, 500)),
        row.whole("compartment_capacity", NumberRange.UNITS),
        row.decimal("service_minutes", NumberRange.MINUTES, setup.serviceMinutes),
        new DailyHours(
            row.optional("opens", ValueParsers::minuteOfDay, 0),
            row.optional("closes", ValueParsers::minuteOfDay, DailyHours.MINUTES_PER_DAY)),
        row.optional("telemetry", ValueParsers::flag, setup.telemetry),
        Map.of(),
        null);
  }

  private void warnIfSwapped(String name, Location place, TableRow row) {
    double km = kmToDepot(place);
    if (!geographic() || km < 300) {
      return;
    }
    double swapped = kmToDepot(new Location(place.y(), place.x()));
    String far = "'" + name + "' is " + NumberFormats.grouped(km, 0) + " km from the nearest depot";
    row.warn(
        "lat",
        swapped > km / 4
            ? far
            : far
                + "; with lat and lon swapped it would be "
                + NumberFormats.grouped(swapped, 0)
                + " km");
  }

  private double kmToDepot(Location place) {
    return nearest(place).map(depot -> place.kmTo(depot.place(), geographic())).orElse(0.0);
  }

  private Optional<Depot> nearest(Location place) {
    return depots.all().stream()
        .min(Comparator.comparingDouble(depot -> place.kmTo(depot.place(), geographic())));
  }
}
