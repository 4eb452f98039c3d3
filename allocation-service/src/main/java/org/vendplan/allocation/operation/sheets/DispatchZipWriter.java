package org.vendplan.allocation.operation.sheets;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipOutputStream;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.route.PickLine;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.table.CsvOutput;

/** Writes a real day's routes, pick lists, forms, map and driver sheets as one zip. */
public final class DispatchZipWriter {
  private final DispatchZip files;
  private final List<DayTimetable> days;

  private DispatchZipWriter(DispatchZip files) {
    this.files = files;
    days = files.days();
  }

  /**
   * Takes each depot's routes for one date, and the pages to print by their files' names. Leaves
   * the stream open.
   */
  public static void write(OutputStream out, List<DayTimetable> days, Map<String, String> pages)
      throws IOException {
    var zip = new ZipOutputStream(new BufferedOutputStream(out));
    new DispatchZipWriter(new DispatchZip(zip, days)).writeAll(pages);
    zip.finish();
    zip.flush();
  }

  private void writeAll(Map<String, String> pages) throws IOException {
    writeRoutes();
    writeUnserved();
    writeVanPicks();
    writeMachinePicks();
    writeLayoutChanges();
    writeVisitForm();
    new SlotAndToteFiles(files).write();
    files.writeText("routes.geojson", Json.write(RoutesGeoJson.of(days)));
    for (var page : pages.entrySet()) {
      files.writeText(page.getKey(), page.getValue());
    }
  }

  private void writeRoutes() throws IOException {
    boolean geographic = days.get(0).territory().network().geographic();
    files.writeByStop(
        "routes.csv",
        "date,depot,route,vehicle,trip,stop,machine,arrival,km,units,"
            + (geographic ? "lat,lon" : "x,y"),
        (csv, day, route, stop) -> {
          Location place = day.place(stop);
          csv.row(
              day.date(),
              day.depot(),
              route.name(),
              route.vehicle(),
              stop.trip(),
              stop.number(),
              stop.machine(),
              day.isoArrival(stop),
              CsvOutput.FormattedNumber.fixed(stop.stop().drive().km(), 2),
              stop.stop().refill().load(),
              geographic ? place.y() : place.x(),
              geographic ? place.x() : place.y());
        });
  }

  private void writeUnserved() throws IOException {
    try (CsvOutput csv = files.openCsv("unserved.csv", "date,depot,machine,reason")) {
      for (DayTimetable day : days) {
        var unserved = day.day().dispatch().unserved();
        unserved.forEach(left -> csv.row(day.date(), day.depot(), left.machine(), left.reason()));
      }
    }
  }

  private void writeVanPicks() throws IOException {
    try (CsvOutput csv =
        files.openCsv("van-picks.csv", "date,depot,route,vehicle,trip,product,packed")) {
      LocalDate date = days.get(0).date();
      for (DriverSheet van : DriverSheet.of(days)) {
        for (DriverSheet.SheetTrip trip : van.trips()) {
          for (var load : trip.load().entrySet()) {
            String product = load.getKey();
            int units = load.getValue();
            csv.row(date, van.depot(), van.route(), van.vehicle(), trip.number(), product, units);
          }
        }
      }
    }
  }

  private void writeMachinePicks() throws IOException {
    files.writeByStop(
        "machine-picks.csv",
        "date,depot,route,trip,stop,machine,product,expected_stock,packed,fill_to",
        (csv, day, route, stop) -> {
          for (PickLine pick : stop.stop().refill().picks()) {
            csv.row(
                day.date(),
                day.depot(),
                route.name(),
                stop.trip(),
                stop.number(),
                stop.machine(),
                pick.product(),
                Math.round(pick.stock()),
                pick.packed(),
                pick.fillTo());
          }
        });
  }

  private void writeLayoutChanges() throws IOException {
    files.writeByStop(
        "changes.csv",
        "date,route,machine,product,compartments_before,compartments_after",
        (csv, day, route, stop) -> {
          for (CompartmentChange move : day.moves(stop)) {
            csv.row(
                day.date(), route.name(), stop.machine(), move.product(), move.from(), move.to());
          }
        });
  }

  /** The form on which drivers enter their counts. */
  private void writeVisitForm() throws IOException {
    files.writeByStop(
        "visits.csv",
        "time,machine,product,found,filled,removed",
        (csv, day, route, stop) -> {
          for (PickLine line : day.linesToCount(stop)) {
            csv.row(day.isoArrival(stop), stop.machine(), line.product(), "", "", "");
          }
        });
  }
}
