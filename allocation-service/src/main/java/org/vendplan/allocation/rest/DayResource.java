package org.vendplan.allocation.rest;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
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
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.DispatchService;
import org.vendplan.allocation.application.WarehouseService;
import org.vendplan.allocation.console.DriverSheetRenderer;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.LeftoverCheck;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.RequestBodies;

/** A real day's routes. The date is ISO, or today, tomorrow or next. */
@Path(OperationResource.PATH + "/{name}/days/{date}")
@Tag(ref = "Day Routes")
public class DayResource {
  @Inject CurrentCaller caller;
  @Inject DispatchService dispatch;
  @Inject WarehouseService warehouse;
  @Inject DriverSheetRenderer sheets;

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Operation(summary = "Previews a day by what is known now, unless its routes have been issued")
  public DayStatus preview(@PathParam("name") String name, @PathParam("date") String date) {
    return dispatch.preview(name, date);
  }

  @PUT
  @RolesAllowed(Roles.PLAN)
  @Path("amendment")
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Plans a depot's day again, with fewer vans or with visits that must be made")
  public DayStatus amend(
      @PathParam("name") String name,
      @PathParam("date") String date,
      @QueryParam("depot") @Nullable String depot,
      @Nullable DayAmendment body) {
    Map<String, Integer> fleet = requireNonNullElse(RequestBodies.required(body).fleet(), Map.of());
    List<String> visits = requireNonNullElse(RequestBodies.required(body).visit(), List.of());
    return dispatch.amend(
        name, date, requireNonNullElse(depot, ""), new DayAmendment(fleet, visits), caller.get());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives a day's state, and once it is done, its routes")
  public DayStatus status(@PathParam("name") String name, @PathParam("date") String date) {
    return dispatch.status(name, date);
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("driver-sheets.html")
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives the drivers' sheets, to print")
  public String sheets(@PathParam("name") String name, @PathParam("date") String date) {
    return sheets.html(name, dispatch.timetables(name, date));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("files.zip")
  @Produces("application/zip")
  @Operation(summary = "Gives a day's routes, pick lists and driver sheets")
  public StreamingOutput files(@PathParam("name") String name, @PathParam("date") String date) {
    return sheets.zipWithPickLists(name, dispatch.timetables(name, date));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("tote-labels.html")
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives the totes' labels, to print")
  public String toteLabels(@PathParam("name") String name, @PathParam("date") String date) {
    return sheets.toteLabels(name, dispatch.timetables(name, date));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("leftovers")
  @Operation(
      summary = "Gives what was packed for each stop, beside what was put in and counted back")
  public List<LeftoverCheck> leftovers(
      @PathParam("name") String name, @PathParam("date") String date) {
    return warehouse.leftovers(name, date);
  }
}
