package org.vendplan.allocation.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.dispatch.DispatchFiles;
import org.vendplan.allocation.dispatch.DispatchedDay;
import org.vendplan.allocation.operation.Business;
import org.vendplan.domain.job.JobState;
import org.vendplan.domain.operation.Amendment;
import org.vendplan.domain.operation.DayStatus;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.web.Bodies;

/** A real day's routes. The date is ISO, or today, tomorrow or next. */
@Path(Desk.OPERATIONS + "/{name}/days/{date}")
public class DayRoutes {
  private final Database database;
  private final DayDesk desk;

  DayRoutes(Database database, DayDesk desk) {
    this.database = database;
    this.desk = desk;
  }

  @POST
  @ResponseStatus(202)
  @Operation(summary = "Previews a day by what is known now, unless its routes have been issued")
  public DayStatus request(@PathParam("name") String name, @PathParam("date") String text) {
    return database.call(
        tx -> {
          Business operation = Desk.operation(name, tx);
          LocalDate date = desk.date(operation, text, tx);
          desk.request(operation, date, tx);
          return desk.status(operation, date, tx);
        });
  }

  @PUT
  @Path("amendment")
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Plans a depot's day again, with fewer vans or with visits that must be made")
  public DayStatus amend(
      @PathParam("name") String name,
      @PathParam("date") String text,
      @QueryParam("depot") @Nullable String depot,
      @Nullable Amendment body) {
    Amendment sent = Bodies.required(body);
    Amendment amendment =
        new Amendment(
            requireNonNullElse(sent.fleet(), Map.of()),
            requireNonNullElse(sent.visit(), List.of()));
    return database.call(
        tx -> {
          Business operation = Desk.operation(name, tx);
          LocalDate date = desk.date(operation, text, tx);
          desk.amend(operation, date, requireNonNullElse(depot, ""), amendment, tx);
          return desk.status(operation, date, tx);
        });
  }

  @GET
  @Operation(summary = "Gives a day's state, and once it is done, its routes")
  public DayStatus status(@PathParam("name") String name, @PathParam("date") String text) {
    return database.call(
        tx -> {
          Business operation = Desk.operation(name, tx);
          return desk.status(operation, desk.date(operation, text, tx), tx);
        });
  }

  @GET
  @Path("driver-sheets.html")
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives the drivers' sheets, to print")
  public String sheets(@PathParam("name") String name, @PathParam("date") String text) {
    return desk.sheets(name, ready(name, text));
  }

  @GET
  @Path("files.zip")
  @Produces("application/zip")
  @Operation(summary = "Gives a day's routes, pick lists and driver sheets")
  public StreamingOutput files(@PathParam("name") String name, @PathParam("date") String text) {
    List<DispatchedDay> days = ready(name, text);
    String page = desk.sheets(name, days);
    return out -> DispatchFiles.write(out, days, page);
  }

  private List<DispatchedDay> ready(String name, String text) {
    DayStatus status = status(name, text);
    if (status.state() != JobState.DONE) {
      throw new ClientErrorException(
          "there are no routes, because the day is " + status.state(), 409);
    }
    return database.call(tx -> desk.withTerritories(status.depots(), tx));
  }
}
