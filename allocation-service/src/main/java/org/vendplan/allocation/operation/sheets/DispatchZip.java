package org.vendplan.allocation.operation.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vendplan.domain.route.Route;
import org.vendplan.formats.table.CsvOutput;

/** The zip of a real day's files, to which each kind of list adds its own. */
record DispatchZip(ZipOutputStream zip, List<DayTimetable> days) {

  interface StopRows {
    void write(CsvOutput csv, DayTimetable day, Route route, RouteTimetable.TimedStop stop);
  }

  LocalDate date() {
    return days.get(0).date();
  }

  void writeByStop(String name, String header, StopRows rows) throws IOException {
    try (CsvOutput csv = openCsv(name, header)) {
      for (DayTimetable day : days) {
        for (RouteTimetable route : day.routes()) {
          route.visits().forEach(stop -> rows.write(csv, day, route.route(), stop));
        }
      }
    }
  }

  CsvOutput openCsv(String name, String header) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    return new CsvOutput(zip, header);
  }

  void writeText(String name, String content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content.getBytes(UTF_8));
  }
}
