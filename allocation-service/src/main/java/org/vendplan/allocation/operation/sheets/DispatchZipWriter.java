package org.vendplan.allocation.operation.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vendplan.domain.network.Location;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.table.CsvOutput;

/** Writes all of a real day's files as one zip. */
public final class DispatchZipWriter {
  private final ZipOutputStream zip;
  private final List<DayTimetable> days;

  private interface VisitRows {
    void write(
        CsvOutput csv, DayTimetable day, RouteTimetable route, RouteTimetable.TimedStop visit);
  }

  private DispatchZipWriter(OutputStream out, List<DayTimetable> days) {
    zip = new ZipOutputStream(new BufferedOutputStream(out));
    this.days = days;
  }

  public static void write(OutputStream out, List<DayTimetable> days, String sheets)
      throws IOException {
    DispatchZipWriter files = new DispatchZipWriter(out, days);
    files.routes();
    files.picks();
    files.forms();
    files.text("routes.geojson", Json.write(RoutesGeoJson.of(days)));
    files.text("driver-sheets.html", sheets);
    files.zip.finish();
    files.zip.flush();
  }

  private void routes() throws IOException {
    boolean geographic = days.get(0).territory().network().geographic();
    byVisit(
        "routes.csv",
        "date,depot,route,vehicle,trip,stop,machine,arrival,km,units,"
            + (geographic ? "lat,lon" : "x,y"),
        (csv, day, route, visit) -> {
          Location place = day.place(visit);
          csv.row(
              day.day().date(),
              day.day().depot(),
              route.route().name(),
              route.route().vehicle(),
              visit.trip(),
              visit.number(),
              visit.machine(),
              iso(day.time(visit.arrival())),
              CsvOutput.FormattedNumber.fixed(visit.stop().drive().km(), 2),
              visit.stop().refill().load(),
              geographic ? place.y() : place.x(),
              geographic ? place.x() : place.y());
        });
    byDay(
        "unserved.csv",
        "date,depot,machine,reason",
        (csv, day) ->
            day.day()
                .dispatch()
                .unserved()
                .forEach(
                    left ->
                        csv.row(
                            day.day().date(), day.day().depot(), left.machine(), left.reason())));
  }

  private void picks() throws IOException {
    byDay(
        "van-picks.csv",
        "date,depot,route,vehicle,trip,product,packed",
        (csv, day) -> {
          for (RouteTimetable route : day.routes()) {
            int trip = 0;
            for (Map<String, Integer> load : route.loadsByTrip()) {
              int number = ++trip;
              load.forEach(
                  (product, units) ->
                      csv.row(
                          day.day().date(),
                          day.day().depot(),
                          route.route().name(),
                          route.route().vehicle(),
                          number,
                          product,
                          units));
            }
          }
        });
    byVisit(
        "machine-picks.csv",
        "date,depot,route,trip,stop,machine,product,expected_stock,packed,fill_to",
        (csv, day, route, visit) ->
            visit
                .stop()
                .refill()
                .picks()
                .forEach(
                    pick ->
                        csv.row(
                            day.day().date(),
                            day.day().depot(),
                            route.route().name(),
                            visit.trip(),
                            visit.number(),
                            visit.machine(),
                            pick.product(),
                            Math.round(pick.stock()),
                            pick.packed(),
                            pick.fillTo())));
  }

  private void forms() throws IOException {
    byVisit(
        "changes.csv",
        "date,route,machine,product,compartments_before,compartments_after",
        (csv, day, route, visit) ->
            day.moves(visit)
                .forEach(
                    move ->
                        csv.row(
                            day.day().date(),
                            route.route().name(),
                            visit.machine(),
                            move.product(),
                            move.from(),
                            move.to())));
    byVisit(
        "visits.csv",
        "time,machine,product,found,filled,removed",
        (csv, day, route, visit) ->
            day.linesToCount(visit)
                .forEach(
                    pick ->
                        csv.row(
                            iso(day.time(visit.arrival())),
                            visit.machine(),
                            pick.product(),
                            "",
                            "",
                            "")));
  }

  private void byVisit(String name, String header, VisitRows rows) throws IOException {
    byDay(
        name,
        header,
        (csv, day) ->
            day.routes()
                .forEach(
                    route -> route.visits().forEach(visit -> rows.write(csv, day, route, visit))));
  }

  private void byDay(String name, String header, BiConsumer<CsvOutput, DayTimetable> rows)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    try (CsvOutput csv = new CsvOutput(zip, List.of(header.split(",")))) {
      days.forEach(day -> rows.accept(csv, day));
    }
  }

  private void text(String name, String content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content.getBytes(UTF_8));
  }

  static String iso(LocalDateTime time) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }
}
