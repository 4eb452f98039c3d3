package org.vendplan.formats.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.network.Selections;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Decimals;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.Values;

/** Reads the depots and the machines. */
final class Sites {
  final Listing<Depot> depots = new Listing<>("depot");
  final Listing<Machine> machines = new Listing<>("machine");

  final Map<String, String> serials = new TreeMap<>();
  private final Map<String, Long> serialRows = new HashMap<>();
  private final Places places;
  private final Setup setup;

  Sites(NetworkFiles files, Setup setup, Problems problems) {
    this.setup = setup;
    places = new Places(problems);
    files
        .table("depots", Columns.required("depot").optional("lat", "lon", "x", "y", "time_zone"))
        .filter(places::accepts)
        .ifPresent(table -> depots.read(table, this::depot, problems));
    files
        .table(
            "machines",
            Columns.required("machine", "compartments", "compartment_capacity")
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

  private Depot depot(String name, Row row) {
    return new Depot(
        name,
        places.read(row),
        row.has("time_zone") ? row.parse("time_zone", Setup::zone, "UTC") : null);
  }

  private Machine machine(String name, Row row) {
    Place place = places.read(row);
    if (row.isSound()) {
      warnIfSwapped(name, place, row);
    }
    if (row.has("serial")) {
      String serial = row.name("serial");
      if (row.isFirst(Selections.key(serial), serialRows, "serial", "'" + serial + "'")) {
        serials.put(Selections.key(serial), name);
      }
    }
    return new Machine(
        name,
        place,
        row.has("depot")
            ? depots.reference(row, "depot")
            : nearest(place).map(Depot::name).orElse(""),
        row.whole("compartments", new Range(1, 500)),
        row.whole("compartment_capacity", Range.UNITS),
        row.decimal("service_minutes", Range.MINUTES, setup.serviceMinutes),
        new Hours(
            row.optional("opens", Values::minuteOfDay, 0),
            row.optional("closes", Values::minuteOfDay, Hours.DAY)),
        row.optional("telemetry", Values::flag, setup.telemetry),
        Map.of());
  }

  private void warnIfSwapped(String name, Place place, Row row) {
    double km = kmToDepot(place);
    if (!geographic() || km < 300) {
      return;
    }
    double swapped = kmToDepot(new Place(place.y(), place.x()));
    String far = "'" + name + "' is " + Decimals.grouped(km, 0) + " km from the nearest depot";
    row.warn(
        "lat",
        swapped > km / 4
            ? far
            : far
                + "; with lat and lon swapped it would be "
                + Decimals.grouped(swapped, 0)
                + " km");
  }

  private double kmToDepot(Place place) {
    return nearest(place).map(depot -> place.kmTo(depot.place(), geographic())).orElse(0.0);
  }

  private Optional<Depot> nearest(Place place) {
    return depots.all().stream()
        .min(Comparator.comparingDouble(depot -> place.kmTo(depot.place(), geographic())));
  }
}
