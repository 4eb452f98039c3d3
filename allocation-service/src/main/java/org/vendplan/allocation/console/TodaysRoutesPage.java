package org.vendplan.allocation.console;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DepotDayDetails;
import org.vendplan.allocation.application.DispatchService;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DispatchZipWriter;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.errors.ConflictException;

/** A depot's routes for a day, and a planner's changes to them. */
@Path(OperationService.PAGES + "today")
public class TodaysRoutesPage {
  private final Database database;
  private final DispatchService days;
  private final PageRenderer pages;

  TodaysRoutesPage(Database database, DispatchService days, PageRenderer pages) {
    this.database = database;
    this.days = days;
    this.pages = pages;
  }

  /** The board is null until there are routes. */
  public record RoutesView(DepotDayDetails day, @Nullable RouteMapAndTimeline board) {}

  @GET
  @RolesAllowed(Roles.READ)
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date) {
    DepotDayDetails day = database.call(tx -> days.showLatest(name, depot, date, tx));
    DayTimetable routes = day.routes();
    return pages.render(
        "today",
        OperationService.frame("Routes", "Today", day.operation(), day.waiting()),
        new RoutesView(day, routes == null ? null : RouteMapAndTimeline.of(routes)));
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  public FormResponse change(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date,
      SubmittedForm form) {
    database.run(
        tx -> {
          DepotDayDetails day = days.show(name, depot, date, tx);
          days.amend(day.operation(), day.date(), day.depot(), amended(day, form), tx);
        });
    return FormResponse.reload();
  }

  @GET
  @Path("files.zip")
  @RolesAllowed(Roles.READ)
  @Produces("application/zip")
  public StreamingOutput files(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date) {
    List<DayTimetable> routes = ready(name, depot, date);
    String sheets = days.sheets(name, routes);
    return out -> DispatchZipWriter.write(out, routes, sheets);
  }

  @GET
  @Path("sheets")
  @RolesAllowed(Roles.READ)
  @Produces("text/html;charset=UTF-8")
  public String sheets(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date) {
    return days.sheets(name, ready(name, depot, date));
  }

  private List<DayTimetable> ready(String name, @Nullable String depot, @Nullable String date) {
    return List.of(
        Optional.ofNullable(database.call(tx -> days.show(name, depot, date, tx)).routes())
            .orElseThrow(() -> new ConflictException("that day has no routes yet")));
  }

  private static DayAmendment amended(DepotDayDetails day, SubmittedForm form) {
    Map<String, Integer> fleet = new TreeMap<>(day.amendment().fleet());
    Set<String> visit = new LinkedHashSet<>(day.amendment().visit());
    String vehicle = form.text("vehicle");
    switch (form.text("step")) {
      case "take-out" -> {
        int used =
            (int) day.sheets().stream().filter(sheet -> sheet.vehicle().equals(vehicle)).count();
        fleet.put(
            vehicle,
            Math.max(
                0,
                Math.min(
                        fleet.getOrDefault(vehicle, Integer.MAX_VALUE),
                        available(day, vehicle, used))
                    - 1));
      }
      case "put-back" -> fleet.remove(vehicle);
      case "force" -> visit.add(named(day, form.text("machine")));
      case "release" -> visit.remove(form.text("machine"));
      default -> {}
    }
    return new DayAmendment(fleet, List.copyOf(visit));
  }

  /** A typed name may differ in case, where only one machine fits it. */
  private static String named(DepotDayDetails day, String typed) {
    List<String> fitting =
        day.territory().markets().stream()
            .map(market -> market.machine().name())
            .filter(typed::equalsIgnoreCase)
            .toList();
    return fitting.size() == 1 ? fitting.get(0) : typed;
  }

  /**
   * A counted fleet may have a spare to step in. Of an unlimited one, only those on the road count.
   */
  private static int available(DepotDayDetails day, String vehicle, int used) {
    return day.territory().vehicles().stream()
        .filter(van -> van.name().equals(vehicle))
        .map(VehicleType::count)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(used);
  }
}
