package org.vendplan.intake.network;

import static java.util.Objects.requireNonNull;
import static org.vendplan.intake.network.NetworkZip.row;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipOutputStream;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.json.Json;

/** Writes a network as a zip of the files that {@link NetworkReader} takes. */
public final class NetworkWriter {
  private final Network network;
  private final NetworkZip files;

  private NetworkWriter(Network network, NetworkZip files) {
    this.network = network;
    this.files = files;
  }

  /** It leaves the stream open. */
  public static void write(Network network, OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    var files = new NetworkZip(zip);
    var writer = new NetworkWriter(network, files);
    writer.writePlacesAndVans();
    writer.writeProducts();
    writer.writeDemand();
    new LayoutFilesWriter(network, files).write();
    writer.writeDates();
    writer.writeRenames();
    writer.writeTravelAndSelections();
    files.text("settings.yaml", SettingsWriter.yamlOf(network));
    files.text(
        "profile.yaml",
        network.settings().operationSettings().notation().getOrDefault("profile", ""));
    files.text(
        ForecastFile.NAME, network.hasForecasts() ? Json.write(ForecastFile.of(network)) : "");
    zip.finish();
  }

  private void writePlacesAndVans() throws IOException {
    String place = network.geographic() ? "lon,lat" : "x,y";
    files.table(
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
    files.table(
        "machines",
        "machine,"
            + place
            + ",depot,compartments,compartment_capacity,service_minutes,opens,closes,telemetry,serial,site,"
            + String.join(",", MachineTermsReader.COLUMNS),
        network.machines().stream()
            .map(
                machine -> {
                  boolean always = machine.open().equals(DailyHours.ALWAYS);
                  MachineTerms terms = machine.termsOrNone();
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
                      machine.site(),
                      terms.commission(),
                      terms.cashBox(),
                      terms.cashShare());
                }));
    files.table(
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

  private void writeProducts() throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (Product product : network.products()) {
      List<String> fits = product.fits();
      rows.add(
          row(
              product.name(),
              product.price(),
              product.cost(),
              product.category(),
              product.unitsPerCompartment(),
              product.shelfLifeDays(),
              fits == null ? null : String.join("|", fits),
              product.caseSize(),
              product.bin(),
              null));
    }
    Map<String, Product> listed = network.productsByName();
    for (Machine machine : network.machines()) {
      machine
          .termsOrNone()
          .prices()
          .forEach(
              (product, price) ->
                  rows.add(
                      row(
                          product,
                          price,
                          requireNonNull(listed.get(product)).cost(),
                          null,
                          null,
                          null,
                          null,
                          null,
                          null,
                          machine.name())));
    }
    files.table(
        "products",
        "product,price,cost,category,units_per_compartment,shelf_life_days,fits,case_size,bin,machine",
        rows.stream());
  }

  private void writeDemand() throws IOException {
    files.table(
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
      files.tableEvenIfEmpty(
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
    files.table("closures", "machine,depot,from,to,sells", closures.stream());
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
    files.table("hours", "machine,weekdays,opens,closes", hours.stream());
  }

  /** Even without rows the file says something: that nothing is renamed. */
  private void writeRenames() throws IOException {
    List<Rename> renames = network.renames();
    if (renames != null) {
      files.tableEvenIfEmpty(
          "renames",
          "what,old,new",
          renames.stream()
              .map(rename -> row(rename.what(), rename.oldName(), rename.newName()))
              .iterator());
    }
  }

  private void writeTravelAndSelections() throws IOException {
    RoadDistances roads = network.roads();
    files.table(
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
    files.table("selections", "selection,product,machine", rows.stream());
  }
}
