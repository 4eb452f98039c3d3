package org.vendplan.intake.network;

import static org.vendplan.formats.value.NumberFormats.grouped;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/** Reads depots.csv and machines.csv, which must give their locations in the same way. */
final class DepotAndMachineReader {
  private static final ExpectedColumns DEPOT_COLUMNS =
      ExpectedColumns.required("depot").optional("lat", "lon", "x", "y", "time_zone");
  private static final ExpectedColumns MACHINE_COLUMNS =
      ExpectedColumns.required("machine", "compartments", "compartment_capacity")
          .optional("lat", "lon", "x", "y", "depot")
          .optional("service_minutes", "opens", "closes", "telemetry", "serial", "site");
  private static final NumberRange PLANE_KM = new NumberRange(-1e6, 1e6);
  private static final double SUSPICIOUS_KM = 300;

  private final NetworkDraft draft;
  private final Map<String, Long> rowsBySerial = new HashMap<>();
  private @Nullable Boolean geographic;

  DepotAndMachineReader(NetworkDraft draft) {
    this.draft = draft;
  }

  void read() {
    var depots = draft.table("depots", DEPOT_COLUMNS).filter(this::checkCoordinateColumns);
    depots.ifPresent(table -> draft.depots.read(table, this::depot));
    var machines = draft.table("machines", MACHINE_COLUMNS).filter(this::checkCoordinateColumns);
    machines.ifPresent(table -> draft.machines.read(table, this::machine));
  }

  /** Whether locations are in degrees, and not in km on a plane. */
  boolean isGeographic() {
    return Boolean.TRUE.equals(geographic);
  }

  private boolean checkCoordinateColumns(InputTable table) {
    boolean degrees = table.has("lat") && table.has("lon");
    if (degrees == (table.has("x") && table.has("y"))) {
      table.headerError(null, "needs either the columns lat and lon, or x and y");
      return false;
    }
    if (geographic != null && geographic != degrees) {
      String cause = "depots and machines must both have lat and lon, or both x and y";
      table.headerError(degrees ? "lat" : "x", cause);
      return false;
    }
    geographic = degrees;
    return true;
  }

  private Location location(TableRow row) {
    if (!isGeographic()) {
      return new Location(row.decimal("x", PLANE_KM), row.decimal("y", PLANE_KM));
    }
    double latitude = row.decimal("lat", new NumberRange(-90, 90));
    return new Location(row.decimal("lon", new NumberRange(-180, 180)), latitude);
  }

  private Depot depot(String name, TableRow row) {
    Location location = location(row);
    String zone = row.optional("time_zone", text -> ValueParsers.timeZone(text).getId(), "UTC");
    return new Depot(name, location, row.has("time_zone") ? zone : null);
  }

  private Machine machine(String name, TableRow row) {
    Location location = location(row);
    if (row.isValid() && isGeographic()) {
      warnIfFarFromDepots(name, location, row);
    }
    if (row.has("serial")) {
      String serial = row.name("serial");
      String key = SelectionMapping.normalize(serial);
      if (row.checkUnique(key, rowsBySerial, "serial", "'" + serial + "'")) {
        draft.machinesBySerial.put(key, name);
      }
    }
    return new Machine(
        name,
        location,
        row.has("depot")
            ? draft.depots.reference(row, "depot")
            : nearestDepot(location).map(Depot::name).orElse(""),
        row.integer("compartments", new NumberRange(1, 500)),
        row.integer("compartment_capacity", NumberRange.UNITS),
        row.decimal("service_minutes", NumberRange.MINUTES, draft.settings.serviceMinutes),
        new DailyHours(
            row.optional("opens", ValueParsers::minuteOfDay, 0),
            row.optional("closes", ValueParsers::minuteOfDay, DailyHours.MINUTES_PER_DAY)),
        row.optional("telemetry", ValueParsers::yesOrNo, draft.settings.telemetry),
        Map.of(),
        null,
        row.has("site") ? row.name("site") : null,
        null);
  }

  private void warnIfFarFromDepots(String name, Location location, TableRow row) {
    double km = kmToNearestDepot(location);
    if (km >= SUSPICIOUS_KM) {
      double swappedKm = kmToNearestDepot(new Location(location.y(), location.x()));
      String far = "'" + name + "' is " + grouped(km, 0) + " km from the nearest depot";
      String hint = "; with lat and lon swapped it would be " + grouped(swappedKm, 0) + " km";
      row.warn("lat", swappedKm > km / 4 ? far : far + hint);
    }
  }

  private double kmToNearestDepot(Location from) {
    return nearestDepot(from).map(depot -> from.kmTo(depot.place(), isGeographic())).orElse(0.0);
  }

  private Optional<Depot> nearestDepot(Location from) {
    return draft.depots.all().stream()
        .min(Comparator.comparingDouble(depot -> from.kmTo(depot.place(), isGeographic())));
  }
}
