package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.formats.value.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dispatch", description = "Writes a day's routes, pick lists and driver sheets.")
final class DispatchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "The operation.")
  private String name;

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

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    if (!date.matches("today|tomorrow|next|\\d{4}-\\d\\d-\\d\\d")) {
      throw new BadValueException(date, "is not a date such as 2026-01-05, today or tomorrow");
    }
    OutputFolder folder = OutputFolder.prepare(out);
    try (ServerConnection client = server.connect()) {
      RetryingRestClient api = client.api();
      String days = new OperationClient(api, name).path() + "/days/";
      DayStatus day = api.post(days + date, Map.of(), DayStatus.class);
      while (day.state() == JobState.RUNNING) {
        Thread.sleep(200);
        day = api.get(days + day.date(), DayStatus.class);
      }
      if (day.failure() != null) {
        throw new IOException(day.failure());
      }
      folder.unpack(api.download(days + day.date() + "/files.zip"));
      Terminal.warn(day.warnings());
      print(day);
    }
    return 0;
  }

  private void print(DayStatus day) {
    Terminal.result(
        day.date().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
            + ", "
            + day.date()
            + (day.depots().stream().allMatch(DepotDayRoutes::issued)
                ? ", as issued"
                : ": a preview, which later reports may change"));
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("depot", "vans", "stops", "units", "unserved")));
    for (DepotDayRoutes depot : day.depots()) {
      DailyDispatch dispatch = depot.dispatch();
      rows.add(
          Stream.of(
                  depot.depot(),
                  dispatch.routes().size(),
                  dispatch.refills().size(),
                  dispatch.refills().stream().mapToInt(RefillOrder::load).sum(),
                  dispatch.unserved().size())
              .map(String::valueOf)
              .toList());
    }
    Terminal.table(rows);
    Terminal.result("Driver sheets: " + out.resolve("driver-sheets.html"));
  }
}
