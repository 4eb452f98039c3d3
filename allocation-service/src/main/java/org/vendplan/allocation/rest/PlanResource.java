package org.vendplan.allocation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.PlanJobService;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.formats.results.OutlookCsv;
import org.vendplan.formats.results.PlanCsv;
import org.vendplan.formats.results.SlotPlanCsv;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.RequestBodies;

/** Plan jobs, from request to result. */
@Path("/allocation/v1/plans")
@Tag(ref = "Plan Routes")
public class PlanResource {
  private static final String JOB = "{id:[0-9a-f-]+}";

  @Inject PlanJobService jobs;

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Starts planning a network")
  public JobStatus start(@Nullable PlanRequest body) {
    return jobs.start(RequestBodies.required(body));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path(JOB)
  @Operation(summary = "Tells a job's state and progress, and once it is done, its warnings")
  public JobStatus status(@PathParam("id") String id) {
    return jobs.status(id);
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @Path(JOB + "/cancel")
  @Operation(summary = "Stops a job that is running")
  public JobStatus cancel(@PathParam("id") String id) {
    return jobs.cancel(id);
  }

  @DELETE
  @RolesAllowed(Roles.PLAN)
  @Path(JOB)
  @Operation(summary = "Deletes a job that has ended, with its plan")
  public void delete(@PathParam("id") String id) {
    jobs.delete(id);
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path(JOB + "/plan.csv")
  @Produces("text/csv;charset=UTF-8")
  @Operation(summary = "Gives a finished job's plan")
  public StreamingOutput plan(@PathParam("id") String id) {
    PlanJobService.NetworkPlan plan = jobs.result(id);
    return out -> PlanCsv.write(out, plan.network(), plan.depots());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path(JOB + "/outlook.csv")
  @Produces("text/csv;charset=UTF-8")
  @Operation(
      summary = "Gives what the policy profit expects of each machine; other policies have no rows")
  public StreamingOutput outlook(@PathParam("id") String id) {
    PlanJobService.NetworkPlan plan = jobs.result(id);
    return out -> OutlookCsv.write(out, plan.network(), plan.depots());
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Path(JOB + "/slot-plan.csv")
  @Produces("text/csv;charset=UTF-8")
  @Operation(summary = "Gives each slot's product today and under a finished job's plan")
  public StreamingOutput slotPlan(@PathParam("id") String id) {
    PlanJobService.NetworkPlan plan = jobs.result(id);
    return out -> SlotPlanCsv.write(out, plan.network(), plan.depots());
  }
}
