package org.vendplan.allocation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.application.RequestDates;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.allocation.store.Overviews;
import org.vendplan.domain.api.AcceptProposalsRequest;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.rest.RequestBodies;

/** Networks in daily operation. */
@Path(OperationService.OPERATIONS)
@Tag(name = "Operation Routes")
public class OperationResource {
  private final Database database;
  private final OperationService desk;

  OperationResource(Database database, OperationService desk) {
    this.database = database;
    this.desk = desk;
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Lists the operations' names")
  public List<String> names() {
    return database.call(OperationStore::names);
  }

  @PUT
  @Path("{name}")
  @RolesAllowed(Roles.PLAN)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Puts a network into daily operation, or updates or resumes it")
  public OperationStatus operate(@PathParam("name") String name, @Nullable OperateRequest body) {
    return database.call(
        tx -> OperationStore.status(desk.operate(name, RequestBodies.required(body), tx), tx));
  }

  @GET
  @Path("{name}")
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Tells whether an operation has worked in all that it was given")
  public OperationStatus status(
      @PathParam("name") String name, @QueryParam("as_of") @Nullable String asOf) {
    Instant time = asOf == null ? null : RequestDates.instant(asOf);
    return database.call(
        tx -> OperationStore.statusAsOf(OperationService.operation(name, tx), time, tx));
  }

  @POST
  @Path("{name}/stop")
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Stops the mornings and the books, and keeps all data")
  public OperationStatus stop(@PathParam("name") String name) {
    return database.call(tx -> OperationStore.status(desk.stop(name, tx), tx));
  }

  @GET
  @Path("{name}/machines")
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives each machine's estimated demand, layout and last known stock")
  public List<MachineStatus> machines(@PathParam("name") String name) {
    return database
        .call(tx -> Overviews.of(OperationService.operation(name, tx).name(), tx))
        .stream()
        .flatMap(overview -> overview.machines().stream())
        .toList();
  }

  @GET
  @Path("{name}/proposals")
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives the proposed layouts, by their gain")
  public List<LayoutProposal> proposals(@PathParam("name") String name) {
    return database.call(tx -> OperationService.proposals(name, tx));
  }

  @POST
  @Path("{name}/proposals/accept")
  @RolesAllowed(Roles.PLAN)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Accepts proposals; each takes effect at its machine's next visit")
  public List<LayoutProposal> accept(
      @PathParam("name") String name, @Nullable AcceptProposalsRequest body) {
    List<String> ids = RequestBodies.required(body).proposals();
    if (ids == null) {
      throw new BadInputException(InputProblem.of("proposals is required"));
    }
    database.run(
        tx ->
            OperationService.accept(
                name, ids.stream().map(String::valueOf).collect(Collectors.toSet()), tx));
    return proposals(name);
  }
}
