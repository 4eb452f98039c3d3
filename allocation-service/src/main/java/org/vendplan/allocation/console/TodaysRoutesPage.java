package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DepotDayDetails;
import org.vendplan.allocation.application.DispatchService;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.errors.ConflictException;

/** A depot's routes for a day, and a planner's changes to them. */
@Path("/allocation/console/{operation}/today")
public class TodaysRoutesPage {
  @Inject DispatchService dispatch;
  @Inject OperationQueryService queries;
  @Inject DriverSheetRenderer sheets;
  @Inject CurrentCaller caller;
  @Inject PageRenderer pages;

  /** The board is null until there are routes. */
  public record RoutesView(DepotDayDetails day, @Nullable RouteMapAndTimeline board) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(@BeanParam DayAddress at) {
    int version = queries.version(at.operation);
    DepotDayDetails day = dispatch.depotDay(at.operation, at.depot, at.date, true);
    DayTimetable routes = day.routes();
    var view = new RoutesView(day, routes == null ? null : RouteMapAndTimeline.of(routes));
    var frame =
        new PageFrame(
            "Routes",
            "Today",
            at.operation,
            day.operation().network(),
            day.isBeingRouted(),
            version);
    return pages.render("today", frame, view);
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse change(@BeanParam DayAddress at, SubmittedForm form) {
    DepotDayDetails day = dispatch.depotDay(at.operation, at.depot, at.date, false);
    Map<String, Integer> fleet = new TreeMap<>(day.amendment().fleet());
    Set<String> visits = new LinkedHashSet<>(day.amendment().visit());
    String vehicle = form.text("vehicle");
    switch (form.text("step")) {
      case "take-out" -> fleet.put(vehicle, day.vansLeftWithoutOne(vehicle));
      case "put-back" -> fleet.remove(vehicle);
      case "force" -> visits.add(day.machineNamed(form.text("machine")));
      case "release" -> visits.remove(form.text("machine"));
      default -> {} // Routes the day again as it is, with the latest reports.
    }
    var amendment = new DayAmendment(fleet, List.copyOf(visits));
    dispatch.amend(at.operation, day.date().toString(), day.depot(), amendment, caller.get());
    return FormResponse.reload();
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("files.zip")
  @Produces("application/zip")
  public StreamingOutput files(@BeanParam DayAddress at) {
    return sheets.zipWithPickLists(at.operation, routes(at));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("sheets")
  @Produces("text/html;charset=UTF-8")
  public String sheets(@BeanParam DayAddress at) {
    return sheets.html(at.operation, routes(at));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("totes")
  @Produces("text/html;charset=UTF-8")
  public String toteLabels(@BeanParam DayAddress at) {
    return sheets.toteLabels(at.operation, routes(at));
  }

  private List<DayTimetable> routes(DayAddress at) {
    DayTimetable routes = dispatch.depotDay(at.operation, at.depot, at.date, false).routes();
    if (routes == null) {
      throw new ConflictException("that day has no routes yet");
    }
    return List.of(routes);
  }
}
