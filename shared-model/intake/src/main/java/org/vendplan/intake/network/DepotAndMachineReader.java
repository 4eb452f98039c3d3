package org.vendplan.intake.network;

import static org.vendplan.formats.value.NumberFormats.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/** Reads depots.csv and machines.csv, which must give their locations in the same way. */
final class DepotAndMachineReader {
  private static final ExpectedColumns DEPOT_COLUMNS =
      ExpectedColumns.required("depot").optional("lat", "lon", "x", "y", "place", "time_zone");
  private static final ExpectedColumns MACHINE_COLUMNS =
      ExpectedColumns.required("machine", "compartments", "compartment_capacity")
          .optional("lat", "lon", "x", "y", "place", "depot")
          .optional("service_minutes", "opens", "closes", "telemetry", "serial", "site")
          .optional(MachineTermsReader.COLUMNS);

  /** Where slots.csv gives the machines' sizes. */
  private static final ExpectedColumns MACHINE_COLUMNS_BESIDE_SLOTS =
      ExpectedColumns.required("machine").optional(MACHINE_COLUMNS.all());

  private static final NumberRange PLANE_KM = new NumberRange(-1e6, 1e6);
  private static final NumberRange LATITUDE = new NumberRange(-90, 90);
  private static final NumberRange LONGITUDE = new NumberRange(-180, 180);
  private static final double SUSPICIOUS_KM = 300;

  /** No network of machines this small lies so far from its plane's origin. */
  private static final double SPAN_OF_DEGREES = 3;

  private static final Pattern TWO_NUMBERS =
      Pattern.compile(
          "[(\\[]?\\s*([-+]?\\d+(?:\\.\\d+)?)°?\\s*[,; ]\\s*([-+]?\\d+(?:\\.\\d+)?)°?\\s*[)\\]]?");
  private static final Pattern TWO_WITH_COMMAS =
      Pattern.compile("([-+]?\\d+,\\d+)(?:\\s*;|,?\\s)\\s*([-+]?\\d+,\\d+)");

  private final NetworkDraft draft;
  private final Map<String, List<DailyHours>> windowsByMachine = new TreeMap<>();
  private final Set<String> statingCommission = new HashSet<>();
  private boolean placeInOneCell;
  private final Map<String, Long> rowsBySerial = new HashMap<>();
  private @Nullable Boolean geographic;

  DepotAndMachineReader(NetworkDraft draft) {
    this.draft = draft;
  }

  void read() {
    var depots = draft.table("depots", DEPOT_COLUMNS).filter(this::checkCoordinateColumns);
    depots.ifPresent(table -> draft.depots.read(table, this::depot));
    ExpectedColumns columns =
        draft.files.has("slots") ? MACHINE_COLUMNS_BESIDE_SLOTS : MACHINE_COLUMNS;
    var machines = draft.table("machines", columns).filter(this::checkCoordinateColumns);
    machines.ifPresent(table -> draft.machines.read(table, this::machine, this::addsWindow));
    machines.filter(table -> !isGeographic()).ifPresent(this::warnOfDegrees);
    MachineTermsReader.shareCommissionsWithinSites(draft, statingCommission);
  }

  /** Of the machines that have a row for each. */
  Map<String, List<DailyHours>> openingWindows() {
    return windowsByMachine;
  }

  /** Whether locations are in degrees, and not in km on a plane. */
  boolean isGeographic() {
    return Boolean.TRUE.equals(geographic);
  }

  private boolean checkCoordinateColumns(InputTable table) {
    boolean degrees = table.has("lat") && table.has("lon");
    boolean planar = table.has("x") && table.has("y");
    placeInOneCell = !degrees && !planar && table.has("place");
    if (degrees && planar && !(table.header().has("lat") && table.header().has("lon"))) {
      degrees = false;
    } else if (placeInOneCell) {
      degrees = geographic == null || geographic;
    } else if (degrees == planar) {
      table.headerError(
          null,
          "needs either the columns lat and lon, or x and y; the header has "
              + table.header().listedNames());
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

  private Location placeIn(String cell) {
    Matcher pair =
        TWO_WITH_COMMAS.matcher(cell).matches()
            ? TWO_WITH_COMMAS.matcher(cell)
            : TWO_NUMBERS.matcher(cell);
    if (!pair.matches()) {
      throw new BadValueException(cell, "is not a place such as 48.778, 9.180");
    }
    double first = Double.parseDouble(pair.group(1).replace(',', '.'));
    double second = Double.parseDouble(pair.group(2).replace(',', '.'));
    return isGeographic()
        ? new Location(LONGITUDE.check(pair.group(2), second), LATITUDE.check(pair.group(1), first))
        : new Location(PLANE_KM.check(cell, first), PLANE_KM.check(cell, second));
  }

  private Location location(TableRow row) {
    if (placeInOneCell) {
      return row.parse("place", this::placeIn, new Location(0, 0));
    }
    if (!isGeographic()) {
      return new Location(row.decimal("x", PLANE_KM), row.decimal("y", PLANE_KM));
    }
    double latitude = row.decimal("lat", LATITUDE);
    return new Location(row.decimal("lon", LONGITUDE), latitude);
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
    if (row.has("serial") && draft.machines.find(name).isEmpty()) {
      String serial = row.name("serial");
      String key = SelectionMapping.normalize(serial);
      if (row.checkUnique(key, rowsBySerial, "serial", "'" + serial + "'")) {
        draft.machinesBySerial.put(key, name);
      }
    }
    if (row.has("commission")) {
      statingCommission.add(name);
    }
    return new Machine(
            name,
            location,
            row.has("depot")
                ? draft.depots.reference(row, "depot")
                : nearestDepot(location).map(Depot::name).orElse(""),
            size(row, "compartments", new NumberRange(1, 500)),
            size(row, "compartment_capacity", NumberRange.UNITS),
            row.decimal("service_minutes", NumberRange.MINUTES, draft.settings.serviceMinutes),
            new DailyHours(
                row.optional("opens", ValueParsers::minuteOfDay, 0),
                row.optional("closes", ValueParsers::minuteOfDay, DailyHours.MINUTES_PER_DAY)),
            row.optional("telemetry", ValueParsers::yesOrNo, draft.settings.telemetry),
            Map.of(),
            null,
            row.has("site") ? row.name("site") : null,
            null,
            null,
            null)
        .withTerms(MachineTermsReader.termsIn(row));
  }

  /** 0 where it is left to slots.csv. */
  private int size(TableRow row, String column, NumberRange range) {
    return draft.files.has("slots") && !row.has(column) ? 0 : row.integer(column, range);
  }

  /** A machine's further row that differs only in its hours is a further opening window. */
  private boolean addsWindow(Machine first, Machine again) {
    List<DailyHours> windows =
        new ArrayList<>(windowsByMachine.getOrDefault(first.name(), List.of(first.open())));
    Function<Machine, List<?>> allButHours =
        machine ->
            Arrays.asList(
                machine.place(),
                machine.depot(),
                machine.compartments(),
                machine.compartmentCapacity(),
                machine.serviceMinutes(),
                machine.telemetry(),
                machine.site(),
                machine.terms());
    if (windows.contains(again.open())
        || !allButHours.apply(first).equals(allButHours.apply(again))) {
      return false;
    }
    windows.add(again.open());
    windowsByMachine.put(first.name(), windows);
    return true;
  }

  private void warnOfDegrees(InputTable table) {
    List<Location> places =
        Stream.concat(
                draft.depots.all().stream().map(Depot::place),
                draft.machines.all().stream().map(Machine::place))
            .toList();
    var x = places.stream().mapToDouble(Location::x).summaryStatistics();
    var y = places.stream().mapToDouble(Location::y).summaryStatistics();
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double furthest =
        DoubleStream.of(x.getMin(), x.getMax(), y.getMin(), y.getMax())
            .map(Math::abs)
            .max()
            .orElseThrow();
    boolean fractions = places.stream().anyMatch(place -> place.x() % 1 != 0 && place.y() % 1 != 0);
    if (fractions
        && span > 0
        && span < SPAN_OF_DEGREES
        && furthest > 5 * span
        && furthest <= LONGITUDE.max()) {
      table.headerWarning(
          "x",
          "x and y look like degrees, but are read as km, so that all places lie within "
              + grouped(span, 2)
              + " km; if they are degrees, head x as lon and y as lat, here and in depots.csv");
    }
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
