package org.vendplan.allocation.rest;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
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
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DispatchService;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.sheets.DayTimetable;
import org.vendplan.allocation.operation.sheets.DispatchZipWriter;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.rest.RequestBodies;

/** A real day's routes. The date is ISO, or today, tomorrow or next. */
@Path(OperationService.OPERATIONS + "/{name}/days/{date}")
@Tag(name = "Day Routes")
public class DayResource {
  private final Database database;
  private final DispatchService desk;

  DayResource(Database database, DispatchService desk) {
    this.database = database;
    this.desk = desk;
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Operation(summary = "Previews a day by what is known now, unless its routes have been issued")
  public DayStatus request(@PathParam("name") String name, @PathParam("date") String text) {
    return database.call(
        tx -> {
          VendingOperation operation = OperationService.operation(name, tx);
          LocalDate date = desk.date(operation, text, tx);
          desk.request(operation, date, tx);
          return desk.status(operation, date, tx);
        });
  }

  @PUT
  @Path("amendment")
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Plans a depot's day again, with fewer vans or with visits that must be made")
  public DayStatus amend(
      @PathParam("name") String name,
      @PathParam("date") String text,
      @QueryParam("depot") @Nullable String depot,
      @Nullable DayAmendment body) {
    DayAmendment sent = RequestBodies.required(body);
    DayAmendment amendment =
        new DayAmendment(
            requireNonNullElse(sent.fleet(), Map.of()),
            requireNonNullElse(sent.visit(), List.of()));
    return database.call(
        tx -> {
          VendingOperation operation = OperationService.operation(name, tx);
          LocalDate date = desk.date(operation, text, tx);
          desk.amend(operation, date, requireNonNullElse(depot, ""), amendment, tx);
          return desk.status(operation, date, tx);
        });
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives a day's state, and once it is done, its routes")
  public DayStatus status(@PathParam("name") String name, @PathParam("date") String text) {
    return database.call(
        tx -> {
          VendingOperation operation = OperationService.operation(name, tx);
          return desk.status(operation, desk.date(operation, text, tx), tx);
        });
  }

  @GET
  @Path("driver-sheets.html")
  @RolesAllowed(Roles.READ)
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives the drivers' sheets, to print")
  public String sheets(@PathParam("name") String name, @PathParam("date") String text) {
    return desk.sheets(name, ready(name, text));
  }

  @GET
  @Path("files.zip")
  @RolesAllowed(Roles.READ)
  @Produces("application/zip")
  @Operation(summary = "Gives a day's routes, pick lists and driver sheets")
  public StreamingOutput files(@PathParam("name") String name, @PathParam("date") String text) {
    List<DayTimetable> days = ready(name, text);
    String page = desk.sheets(name, days);
    return out -> DispatchZipWriter.write(out, days, page);
  }

  private List<DayTimetable> ready(String name, String text) {
    DayStatus status = status(name, text);
    if (status.state() != JobState.DONE) {
      throw new ConflictException("there are no routes, because the day is " + status.state());
    }
    return database.call(tx -> desk.withTerritories(status.depots(), tx));
  }
}
