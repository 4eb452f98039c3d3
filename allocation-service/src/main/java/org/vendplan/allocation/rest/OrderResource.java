package org.vendplan.allocation.rest;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.vendplan.allocation.application.WarehouseService;
import org.vendplan.domain.api.WarehouseOrder;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.runtime.access.Roles;

/** What an operation's depots must have for the coming days. */
@Path(OperationResource.PATH + "/{name}/order")
public class OrderResource {
  @Inject WarehouseService warehouse;

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Operation(summary = "Starts working out what the vans will take on the coming days")
  public WarehouseOrder start(
      @PathParam("name") String name, @QueryParam("days") @DefaultValue("7") String days) {
    return warehouse.startOrder(
        name, NumberRange.DAYS.checkWhole(days, NumberParser.WITH_POINT.parse(days)));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{to}")
  @Operation(summary = "Gives the state of the order up to a date, and once it is done, its lines")
  public WarehouseOrder status(@PathParam("name") String name, @PathParam("to") String to) {
    return warehouse.order(name, requireNonNull(QueryDates.date(to)));
  }
}
