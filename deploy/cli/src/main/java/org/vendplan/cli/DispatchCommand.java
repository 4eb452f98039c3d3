package org.vendplan.cli;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.formats.value.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "dispatch", description = "Writes a day's routes, pick lists and driver sheets.")
final class DispatchCommand extends OperationCommand {
  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "Such as 2026-01-05, today or tomorrow; next is the next working day.")
  private String date = "next";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The folder for the files.")
  private Path out;

  @Override
  void checkInput() {
    if (!date.matches("today|tomorrow|next|\\d{4}-\\d\\d-\\d\\d")) {
      throw new BadValueException(date, "is not a date such as 2026-01-05, today or tomorrow");
    }
    OutputFolder.prepare(out);
  }

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    RetryingRestClient rest = operation.rest();
    String days = operation.path() + "/days/";
    DayStatus day = rest.post(days + date, Map.of(), DayStatus.class);
    while (day.state() == JobState.RUNNING) {
      Thread.sleep(200);
      day = rest.get(days + day.date(), DayStatus.class);
    }
    if (day.failure() != null) {
      throw new IOException(day.failure());
    }
    Path zip = rest.download(days + day.date() + "/files.zip");
    for (Path kept : FilledInForms.moveAside(out)) {
      Terminal.warn("a form that was filled in is kept as " + kept);
    }
    List<String> files = new OutputFolder(out).unzip(zip);
    Terminal.warnAll(day.warnings());
    Set<String> routed =
        day.depots().stream()
            .flatMap(depot -> depot.dispatch().refills().stream())
            .map(RefillOrder::machine)
            .collect(toSet());
    OperationClient.warnOfAssumedLayouts(
        operation.machines().stream()
            .filter(machine -> routed.contains(machine.machine()))
            .toList());
    print(day);
    if (files.contains("tote-labels.html")) {
      Terminal.print("Tote labels: " + out.resolve("tote-labels.html"));
    }
  }

  private void print(DayStatus day) {
    String weekday = day.date().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    boolean issued = day.depots().stream().allMatch(DepotDayRoutes::issued);
    String state = issued ? ", as issued" : ": a preview, which later reports may change";
    Terminal.print(weekday + ", " + day.date() + state);
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("depot", "vans", "stops", "units", "unserved"));
    for (DepotDayRoutes depot : day.depots()) {
      DailyDispatch dispatch = depot.dispatch();
      int vans = dispatch.routes().size();
      int stops = dispatch.refills().size();
      int units = dispatch.refills().stream().mapToInt(RefillOrder::load).sum();
      rows.add(List.of(depot.depot(), vans, stops, units, dispatch.unserved().size()));
    }
    Terminal.printTable(rows);
    Terminal.print("Driver sheets: " + out.resolve("driver-sheets.html"));
  }
}
