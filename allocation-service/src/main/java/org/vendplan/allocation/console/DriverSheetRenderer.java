package org.vendplan.allocation.console;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DispatchZipWriter;
import org.vendplan.allocation.operation.sheets.DriverSheet;
import org.vendplan.allocation.operation.sheets.Tote;

/** Renders a day's driver sheets and tote labels, for the console and for REST. */
@Singleton
public class DriverSheetRenderer {
  @Inject
  @Location("sheets.html")
  Template template;

  @Inject
  @Location("totes.html")
  Template labels;

  /** One page to print. */
  public String html(String operation, List<DayTimetable> days) {
    return template
        .data("operation", operation, "date", days.get(0).day().date())
        .data("sheets", DriverSheet.of(days))
        .setAttribute(TemplateInstance.TIMEOUT, 120_000L)
        .render();
  }

  /** One page to print, with a label for each tote in the order of loading. */
  public String toteLabels(String operation, List<DayTimetable> days) {
    return labels
        .data("operation", operation, "date", days.get(0).day().date())
        .data("totes", Tote.of(days))
        .data("issued", days.stream().allMatch(day -> day.day().issued()))
        .setAttribute(TemplateInstance.TIMEOUT, 120_000L)
        .render();
  }

  public StreamingOutput zipWithPickLists(String operation, List<DayTimetable> days) {
    Map<String, String> pages = new TreeMap<>(Map.of("driver-sheets.html", html(operation, days)));
    if (days.stream().anyMatch(day -> day.territory().settings().packsTotes())) {
      pages.put("tote-labels.html", toteLabels(operation, days));
    }
    return out -> DispatchZipWriter.write(out, days, pages);
  }
}
