package org.vendplan.allocation.rest;

import static java.util.stream.Collectors.toSet;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ValueRange;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.OperationAsNetworkService;
import org.vendplan.allocation.application.OperationQueryService;
import org.vendplan.allocation.application.OperationService;
import org.vendplan.allocation.application.ProposalAndPinService;
import org.vendplan.domain.api.AcceptProposalsRequest;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.intake.network.NetworkWriter;
import org.vendplan.runtime.access.CurrentCaller;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.RequestBodies;

/** Networks in daily operation. */
@Path(OperationResource.PATH)
@Tag(ref = "Operation Routes")
public class OperationResource {
  static final String PATH = "/allocation/v1/operations";

  @Inject OperationService operations;
  @Inject OperationQueryService queries;
  @Inject ProposalAndPinService proposals;
  @Inject OperationAsNetworkService snapshots;
  @Inject CurrentCaller caller;

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Lists the operations' names")
  public List<String> names() {
    return queries.names();
  }

  @PUT
  @RolesAllowed(Roles.PLAN)
  @Path("{name}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Puts a network into daily operation, or updates or resumes it")
  public OperationStatus operate(@PathParam("name") String name, @Nullable OperateRequest body) {
    return operations.operate(name, RequestBodies.required(body), caller.get());
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("{name}/update-preview")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Tells what a PUT with this body would add, remove and rename")
  public NetworkChanges previewUpdate(
      @PathParam("name") String name, @Nullable OperateRequest body) {
    return operations.preview(name, RequestBodies.required(body));
  }

  @DELETE
  @RolesAllowed(Roles.PLAN)
  @Path("{name}")
  @Operation(summary = "Removes a stopped operation, with its journal, routes and ledger")
  public void delete(@PathParam("name") String name) {
    operations.delete(name, caller.get());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{name}/changes")
  @Operation(
      summary =
          "Lists who has changed its network, policy, pins, layouts and days, the latest first")
  public List<OperationChange> changes(@PathParam("name") String name, @BeanParam ListPosition at) {
    return queries.changes(name, at.before(), at.limit());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{name}/export.zip")
  @Produces("application/zip")
  @Operation(summary = "Gives its network as it stands, with its layouts and pins")
  public StreamingOutput export(@PathParam("name") String name) {
    Network network = snapshots.current(name);
    return out -> NetworkWriter.write(network, out);
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{name}")
  @Operation(summary = "Tells whether an operation has worked in all that it was given")
  public OperationStatus status(
      @PathParam("name") String name, @QueryParam("as_of") @Nullable String asOf) {
    return queries.status(name, asOf == null ? null : parseInstant(asOf));
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("{name}/stop")
  @Operation(summary = "Stops the mornings and the books, and keeps all data")
  public OperationStatus stop(@PathParam("name") String name) {
    return operations.stop(name, caller.get());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{name}/machines")
  @Operation(summary = "Gives each machine's estimated demand, layout and last known stock")
  public List<MachineStatus> machines(@PathParam("name") String name) {
    return queries.machines(name);
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{name}/expectations")
  @Operation(summary = "Gives expected beside actual sales, by date and machine")
  public List<MachineDaySales> expectations(
      @PathParam("name") String name,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to,
      @QueryParam("machine") @Nullable String machine) {
    return queries.sales(name, QueryDates.date(from), QueryDates.date(to)).stream()
        .filter(day -> machine == null || day.machine().equals(machine))
        .toList();
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path("{name}/proposals")
  @Operation(summary = "Gives the proposed layouts, by their gain")
  public List<LayoutProposal> proposals(@PathParam("name") String name) {
    return proposals.proposals(name);
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path("{name}/proposals/accept")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Accepts proposals; each takes effect at its machine's next visit")
  public List<LayoutProposal> accept(
      @PathParam("name") String name, @Nullable AcceptProposalsRequest body) {
    List<String> ids = RequestBodies.required(body).proposals();
    if (ids == null) {
      throw new BadInputException(InputProblem.of("proposals is required"));
    }
    proposals.accept(name, ids.stream().map(String::valueOf).collect(toSet()), caller.get());
    return proposals.proposals(name);
  }

  private static Instant parseInstant(String text) {
    try {
      OffsetDateTime time = OffsetDateTime.parse(text);
      ValueRange.of(1, 9999).checkValidValue(time.getYear(), ChronoField.YEAR);
      return time.toInstant();
    } catch (DateTimeException e) {
      throw new BadValueException(text, "is not a time such as 2026-01-05T09:30:00Z");
    }
  }
}
