package org.vendplan.allocation.console;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DispatchZipWriter;
import org.vendplan.allocation.operation.sheets.DriverSheet;

/** Renders a day's driver sheets, for the console and for REST. */
@Singleton
public class DriverSheetRenderer {
  @Inject
  @Location("sheets.html")
  Template template;

  /** One page to print. */
  public String html(String operation, List<DayTimetable> days) {
    return template
        .data("operation", operation, "date", days.get(0).day().date())
        .data("sheets", DriverSheet.of(days))
        .setAttribute(TemplateInstance.TIMEOUT, 120_000L)
        .render();
  }

  public StreamingOutput zipWithPickLists(String operation, List<DayTimetable> days) {
    String sheets = html(operation, days);
    return out -> DispatchZipWriter.write(out, days, sheets);
  }
}
