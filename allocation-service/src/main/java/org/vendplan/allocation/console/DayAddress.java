package org.vendplan.allocation.console;

import io.quarkus.qute.TemplateExtension;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DepotDayDetails;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.runtime.console.DisplayFormats;

/** The part of a page's address that names a depot's day, and links to the days beside it. */
public class DayAddress {
  @PathParam("operation")
  String operation = "";

  @QueryParam("depot")
  @Nullable String depot;

  @QueryParam("date")
  @Nullable String date;

  /** The query of a link to this day. */
  @TemplateExtension
  static String query(DepotDayDetails day) {
    return queryFor(day, day.date());
  }

  /** That of the working day before; empty where the operation has none. */
  @TemplateExtension
  static String earlier(DepotDayDetails day) {
    return nextWorkingDay(day, -1);
  }

  @TemplateExtension
  static String later(DepotDayDetails day) {
    return nextWorkingDay(day, 1);
  }

  private static String nextWorkingDay(DepotDayDetails day, int direction) {
    PlanTimeline timeline = day.territory().timeline();
    int number = timeline.dayOf(day.date()) + direction;
    while (!timeline.isWorkingDay(number)) {
      number += direction;
    }
    return number < 1 ? "" : queryFor(day, timeline.date(number));
  }

  private static String queryFor(DepotDayDetails day, LocalDate date) {
    return "?depot=" + DisplayFormats.url(day.depot()) + "&date=" + date;
  }
}
