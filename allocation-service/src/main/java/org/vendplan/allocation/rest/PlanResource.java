package org.vendplan.allocation.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.PlanJob;
import org.vendplan.allocation.store.PlanJobs;
import org.vendplan.allocation.store.PlanStore;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.domain.api.RequestChecks;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.OutlookCsv;
import org.vendplan.formats.results.PlanCsv;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.runtime.rest.RequestBodies;

/** Plan jobs, from request to result. */
@Path("/allocation/v1/plans")
@Tag(name = "Plan Routes")
public class PlanResource {
  private static final String JOB = "{id:[0-9a-f-]+}";

  private final Database database;
  private final NetworkCatalog networks;
  private final PlanStore plans;
  private final PlanJobs jobs;
  private final Outbox outbox;

  PlanResource(
      Database database, NetworkCatalog networks, PlanStore plans, PlanJobs jobs, Outbox outbox) {
    this.database = database;
    this.networks = networks;
    this.plans = plans;
    this.jobs = jobs;
    this.outbox = outbox;
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Starts planning a network")
  public JobStatus start(@Nullable PlanRequest body) {
    PlanRequest request = RequestBodies.required(body);
    InputProblems problems = new InputProblems();
    String id = RequestChecks.required("network", request.network(), problems);
    List<Policy> policy =
        RequestChecks.policies(Stream.ofNullable(request.policy()).toList(), problems);
    problems.throwIfErrors();
    return database.call(
        tx -> {
          Network network = networks.get(id, tx);
          policy.get(0).checkNetwork(network);
          jobs.requireCapacity(tx);
          PlanJob job = new PlanJob(id, network.activeDepots().size());
          jobs.start(job, tx);
          for (String depot : network.activeDepots()) {
            outbox.publish(new PlanRequested(new PlanId(job.id(), id, policy.get(0), depot)), tx);
          }
          return job.status(0, List.of());
        });
  }

  @GET
  @Path(JOB)
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Tells a job's state and progress, and once it is done, its warnings")
  public JobStatus status(@PathParam("id") String id) {
    return database.call(
        tx -> {
          PlanJob job = jobs.get(id, tx);
          List<DepotPlan> done = job.state() == JobState.DONE ? plans.ofJob(id, tx) : List.of();
          return job.status(
              plans.count(id, tx),
              done.stream().flatMap(plan -> plan.warnings().stream()).toList());
        });
  }

  @POST
  @Path(JOB + "/cancel")
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Stops a job that is running")
  public JobStatus cancel(@PathParam("id") String id) {
    database.run(tx -> jobs.cancel(id, tx));
    return status(id);
  }

  @DELETE
  @Path(JOB)
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Deletes a job that has ended, with its plan")
  public void delete(@PathParam("id") String id) {
    database.run(tx -> jobs.delete(id, tx));
  }

  @GET
  @Path(JOB + "/plan.csv")
  @RolesAllowed(Roles.READ)
  @Produces("text/csv;charset=UTF-8")
  @Operation(summary = "Gives a finished job's plan")
  public StreamingOutput plan(@PathParam("id") String id) {
    Result result = result(id);
    return out -> PlanCsv.write(out, result.network(), result.depots());
  }

  @GET
  @Path(JOB + "/outlook.csv")
  @RolesAllowed(Roles.READ)
  @Produces("text/csv;charset=UTF-8")
  @Operation(
      summary = "Gives what the policy profit expects of each machine; other policies have no rows")
  public StreamingOutput outlook(@PathParam("id") String id) {
    Result result = result(id);
    return out -> OutlookCsv.write(out, result.network(), result.depots());
  }

  private record Result(Network network, List<DepotPlan> depots) {}

  private Result result(String id) {
    return database.call(
        tx -> {
          PlanJob job = jobs.get(id, tx);
          job.requireDone("there is no plan, because the job is");
          return new Result(networks.get(job.network(), tx), plans.ofJob(id, tx));
        });
  }
}
