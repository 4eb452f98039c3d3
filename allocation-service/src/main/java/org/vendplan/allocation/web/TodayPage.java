package org.vendplan.allocation.web;

import jakarta.ws.rs.ClientErrorException;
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
import org.vendplan.allocation.dispatch.DispatchFiles;
import org.vendplan.allocation.dispatch.DispatchedDay;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.operation.Amendment;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Form;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.Database;

/** A depot's routes for a day, and a planner's changes to them. */
@Path(Desk.PAGES + "today")
public class TodayPage {
  private final Database database;
  private final DayDesk days;
  private final Pages pages;

  TodayPage(Database database, DayDesk days, Pages pages) {
    this.database = database;
    this.days = days;
    this.pages = pages;
  }

  /** The board is null until there are routes. */
  public record View(ShownDay day, @Nullable RouteBoard board) {}

  @GET
  public Response show(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date) {
    ShownDay day = database.call(tx -> days.showLatest(name, depot, date, tx));
    DispatchedDay routes = day.routes();
    return pages.render(
        "today",
        Desk.frame("Routes", "Today", day.operation(), day.waiting()),
        new View(day, routes == null ? null : RouteBoard.of(routes)));
  }

  @POST
  public Answer change(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date,
      Form form) {
    database.run(
        tx -> {
          ShownDay day = days.show(name, depot, date, tx);
          days.amend(day.operation(), day.date(), day.depot(), amended(day, form), tx);
        });
    return Answer.reload();
  }

  @GET
  @Path("files.zip")
  @Produces("application/zip")
  public StreamingOutput files(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date) {
    List<DispatchedDay> routes = ready(name, depot, date);
    String sheets = days.sheets(name, routes);
    return out -> DispatchFiles.write(out, routes, sheets);
  }

  @GET
  @Path("sheets")
  @Produces("text/html;charset=UTF-8")
  public String sheets(
      @PathParam("operation") String name,
      @QueryParam("depot") @Nullable String depot,
      @QueryParam("date") @Nullable String date) {
    return days.sheets(name, ready(name, depot, date));
  }

  private List<DispatchedDay> ready(String name, @Nullable String depot, @Nullable String date) {
    return List.of(
        Optional.ofNullable(database.call(tx -> days.show(name, depot, date, tx)).routes())
            .orElseThrow(() -> new ClientErrorException("that day has no routes yet", 409)));
  }

  private static Amendment amended(ShownDay day, Form form) {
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
    return new Amendment(fleet, List.copyOf(visit));
  }

  /** A typed name may differ in case, where only one machine fits it. */
  private static String named(ShownDay day, String typed) {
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
  private static int available(ShownDay day, String vehicle, int used) {
    return day.territory().vehicles().stream()
        .filter(van -> van.name().equals(vehicle))
        .map(Vehicle::count)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(used);
  }
}
