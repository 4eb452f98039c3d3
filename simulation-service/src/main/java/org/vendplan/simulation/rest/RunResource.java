package org.vendplan.simulation.rest;

import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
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
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.RunListEntry;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.RequestBodies;
import org.vendplan.simulation.application.RunManagementService;
import org.vendplan.simulation.application.SimulationService;
import org.vendplan.simulation.report.RunReport;
import org.vendplan.simulation.results.ResultsZipWriter;
import org.vendplan.simulation.results.RunResults;

/** The REST routes of simulation runs, from request to results. */
@Path("/simulation/v1/runs")
@Tag(ref = "Run Routes")
public class RunResource {
  private static final String RUN = "{id:[0-9a-f-]+}";

  @Inject SimulationService simulation;
  @Inject RunManagementService runs;
  @Inject Template report;

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Starts planning, routing and simulating a network under some policies")
  public JobStatus start(@Nullable SimulationRequest body) {
    return simulation.start(SimulationSpec.of(RequestBodies.required(body)));
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Lists the newest 200 runs")
  public List<RunListEntry> list() {
    return runs.list(200);
  }

  @GET
  @Path(RUN)
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Tells a run's state and progress, and once it is done, its warnings")
  public JobStatus status(@PathParam("id") String id) {
    return runs.status(id);
  }

  @POST
  @Path(RUN + "/cancel")
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Stops a run that is running")
  public JobStatus cancel(@PathParam("id") String id) {
    return runs.cancel(id);
  }

  @DELETE
  @Path(RUN)
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Deletes a run that has ended, with its results")
  public void delete(@PathParam("id") String id) {
    runs.delete(id);
  }

  @GET
  @Path(RUN + "/comparison")
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives a finished run's ledgers, and profit with confidence intervals")
  public PolicyComparison comparison(@PathParam("id") String id) {
    return runs.results(id).comparison();
  }

  @GET
  @Path(RUN + "/report.html")
  @RolesAllowed(Roles.READ)
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives a finished run's report")
  public String report(@PathParam("id") String id) {
    TemplateInstance page = report.data("report", RunReport.of(runs.results(id)));
    return page.setAttribute(TemplateInstance.TIMEOUT, 600_000L).render();
  }

  @GET
  @Path(RUN + "/results.zip")
  @RolesAllowed(Roles.READ)
  @Produces("application/zip")
  @Operation(summary = "Gives all of a finished run's files")
  public StreamingOutput files(@PathParam("id") String id) {
    RunResults results = runs.results(id);
    String html = report(id);
    return out -> ResultsZipWriter.write(out, results, html);
  }
}
