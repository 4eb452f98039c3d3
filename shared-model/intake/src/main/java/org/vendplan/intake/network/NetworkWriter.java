package org.vendplan.intake.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.table.CsvOutput;

/** Writes a network as a zip of the files that {@link NetworkReader} takes. */
public final class NetworkWriter {
  private final Network network;
  private final ZipOutputStream zip;

  private NetworkWriter(Network network, ZipOutputStream zip) {
    this.network = network;
    this.zip = zip;
  }

  /** It leaves the stream open. */
  public static void write(Network network, OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    var writer = new NetworkWriter(network, zip);
    writer.writePlacesAndVans();
    writer.writeProductsAndDemand();
    writer.writeLayoutsAndPins();
    writer.writeDates();
    writer.writeRenames();
    writer.writeTravelAndSelections();
    writer.text("settings.yaml", SettingsWriter.yamlOf(network));
    writer.text(
        "profile.yaml",
        network.settings().operationSettings().notation().getOrDefault("profile", ""));
    writer.text(
        ForecastFile.NAME, network.hasForecasts() ? Json.write(ForecastFile.of(network)) : "");
    zip.finish();
  }

  private void writePlacesAndVans() throws IOException {
    String place = network.geographic() ? "lon,lat" : "x,y";
    table(
        "depots",
        "depot," + place + ",time_zone",
        network.depots().stream()
            .map(
                depot ->
                    row(depot.name(), depot.place().x(), depot.place().y(), depot.timeZone())));
    Map<String, String> serials = new HashMap<>();
    Optional.ofNullable(network.selections())
        .ifPresent(
            known -> known.serials().forEach((serial, machine) -> serials.put(machine, serial)));
    table(
        "machines",
        "machine,"
            + place
            + ",depot,compartments,compartment_capacity,service_minutes,opens,closes,telemetry,serial,site",
        network.machines().stream()
            .map(
                machine -> {
                  boolean always = machine.open().equals(DailyHours.ALWAYS);
                  return row(
                      machine.name(),
                      machine.place().x(),
                      machine.place().y(),
                      machine.depot(),
                      machine.compartments(),
                      machine.compartmentCapacity(),
                      machine.serviceMinutes(),
                      always ? null : SettingsWriter.clock(machine.open().start()),
                      always ? null : SettingsWriter.clock(machine.open().end()),
                      machine.telemetry() ? "yes" : "no",
                      serials.get(machine.name()),
                      machine.site());
                }));
    table(
        "vehicles",
        "vehicle,depot,capacity,cost_per_day,cost_per_km,count,shift_start,shift_end",
        network.vehicles().stream()
            .map(
                van ->
                    row(
                        van.name(),
                        van.depot(),
                        van.capacity(),
                        van.costPerDay(),
                        van.costPerKm(),
                        van.count(),
                        SettingsWriter.clock(van.shift().start()),
                        SettingsWriter.clock(van.shift().end()))));
  }

  private void writeProductsAndDemand() throws IOException {
    table(
        "products",
        "product,price,cost,category,units_per_compartment,shelf_life_days",
        network.products().stream()
            .map(
                product ->
                    row(
                        product.name(),
                        product.price(),
                        product.cost(),
                        product.category(),
                        product.unitsPerCompartment(),
                        product.shelfLifeDays())));
    table(
        "demand",
        "machine,product,daily_mean",
        network.machines().stream()
            .flatMap(
                machine ->
                    machine.demand().entrySet().stream()
                        .map(rate -> row(machine.name(), rate.getKey(), rate.getValue()))));
    List<Substitution> shares = network.substitutions();
    if (shares != null) {
      // Even without rows it says something: that nobody takes another product.
      tableEvenIfEmpty(
          "substitution",
          "product,substitute,probability,machine",
          shares.stream()
              .map(
                  share ->
                      row(
                          share.product(),
                          share.substitute(),
                          share.probability(),
                          share.machine()))
              .iterator());
    }
  }

  private void writeLayoutsAndPins() throws IOException {
    table(
        "planogram",
        "machine,product,compartments,interval_days,first_day",
        network.planograms().stream()
            .flatMap(
                today ->
                    today.compartments().entrySet().stream()
                        .map(
                            each ->
                                row(
                                    today.machine(),
                                    each.getKey(),
                                    each.getValue(),
                                    today.intervalDays(),
                                    today.firstDay()))));
    List<Object[]> rows = new ArrayList<>();
    for (Machine machine : network.machines()) {
      PinnedChoices pins = machine.pinsOrNone();
      pins.pinnedProducts()
          .forEach(
              (product, compartments) ->
                  rows.add(row(machine.name(), product, compartments, null, null)));
      List<DayOfWeek> days = pins.days();
      boolean keepsLayout = pins.layout() != null && pins.products() == null;
      if (keepsLayout || days != null) {
        rows.add(
            row(
                machine.name(),
                null,
                null,
                keepsLayout ? "yes" : null,
                days == null
                    ? null
                    : days.stream().map(SettingsWriter::weekday).collect(joining(" "))));
      }
    }
    table("pins", "machine,product,compartments,keep_layout,visit_days", rows.stream());
  }

  private void writeDates() throws IOException {
    AccessCalendar access = network.accessCalendar();
    List<Object[]> closures = new ArrayList<>();
    access
        .machineClosures()
        .forEach(
            (machine, all) ->
                all.forEach(
                    closure ->
                        closures.add(
                            row(
                                machine,
                                null,
                                closure.from(),
                                closure.to(),
                                closure.sells() ? "yes" : "no"))));
    access
        .depotClosures()
        .forEach(
            (depot, all) ->
                all.forEach(
                    closure ->
                        closures.add(
                            row(
                                null,
                                depot,
                                closure.from(),
                                closure.to(),
                                closure.sells() ? "yes" : "no"))));
    table("closures", "machine,depot,from,to,sells", closures.stream());
    List<Object[]> hours = new ArrayList<>();
    access
        .hours()
        .forEach(
            (machine, week) ->
                week.forEach(
                    (day, windows) ->
                        windows.forEach(
                            open ->
                                hours.add(
                                    row(
                                        machine,
                                        SettingsWriter.weekday(day),
                                        SettingsWriter.clock(open.start()),
                                        SettingsWriter.clock(open.end()))))));
    table("hours", "machine,weekdays,opens,closes", hours.stream());
  }

  /** Even without rows the file says something: that nothing is renamed. */
  private void writeRenames() throws IOException {
    List<Rename> renames = network.renames();
    if (renames != null) {
      tableEvenIfEmpty(
          "renames",
          "what,old,new",
          renames.stream()
              .map(rename -> row(rename.what(), rename.oldName(), rename.newName()))
              .iterator());
    }
  }

  private void writeTravelAndSelections() throws IOException {
    RoadDistances roads = network.roads();
    table(
        "travel",
        "from,to,km,minutes",
        IntStream.range(0, roads.km().length)
            .mapToObj(
                i -> {
                  boolean hasWay = roads.km()[i] >= 0;
                  return row(
                      roads.places().get(roads.from()[i]),
                      roads.places().get(roads.to()[i]),
                      hasWay ? roads.km()[i] : "",
                      hasWay ? roads.minutes()[i] : "");
                }));
    List<Object[]> rows = new ArrayList<>();
    SelectionMapping selections = network.selections();
    if (selections != null) {
      selections
          .products()
          .forEach((selection, product) -> rows.add(row(selection, product, null)));
      selections
          .atMachines()
          .forEach(
              (machine, its) ->
                  its.forEach((selection, product) -> rows.add(row(selection, product, machine))));
    }
    table("selections", "selection,product,machine", rows.stream());
  }

  private void table(String name, String header, Stream<Object[]> rows) throws IOException {
    Iterator<Object[]> remaining = rows.iterator();
    if (remaining.hasNext()) {
      tableEvenIfEmpty(name, header, remaining);
    }
  }

  private void tableEvenIfEmpty(String name, String header, Iterator<Object[]> rows)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name + ".csv"));
    try (var csv = new CsvOutput(zip, header)) {
      rows.forEachRemaining(csv::row);
    }
  }

  private void text(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
  }

  /** Null is an empty cell, and a number keeps all its digits. */
  private static Object[] row(@Nullable Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof Double number
                    ? new CsvOutput.FormattedNumber(SettingsWriter.digits(number))
                    : Objects.requireNonNullElse(cell, ""))
        .toArray();
  }
}
