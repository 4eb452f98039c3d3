package org.vendplan.simulation.rest;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.RunListEntry;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.rest.RequestBodies;
import org.vendplan.simulation.application.NetworkWaiter;
import org.vendplan.simulation.report.RunReport;
import org.vendplan.simulation.results.ResultsZipWriter;
import org.vendplan.simulation.results.RunResults;
import org.vendplan.simulation.store.RecordedCustomersStore;
import org.vendplan.simulation.store.RunStore;
import org.vendplan.simulation.store.SimulationRun;
import org.vendplan.simulation.store.StoredRunResults;

/** Runs, from request to result. */
@Path("/simulation/v1/runs")
@Tag(name = "Run Routes")
public class RunResource {
  private static final String RUN = "{id:[0-9a-f-]+}";

  private final Database database;
  private final NetworkWaiter networks;
  private final RunStore runs;
  private final Template report;

  RunResource(
      Database database,
      NetworkWaiter networks,
      RunStore runs,
      @Location("report.html") Template report) {
    this.database = database;
    this.networks = networks;
    this.runs = runs;
    this.report = report;
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Starts planning, routing and simulating a network under some policies")
  public JobStatus start(@Nullable SimulationRequest body) {
    SimulationSpec spec = SimulationSpec.of(RequestBodies.required(body));
    Network network = networks.await(spec.network());
    spec.policies().forEach(policy -> policy.checkNetwork(network));
    return database.call(
        tx -> {
          String customers = spec.customers();
          if (customers != null && !RecordedCustomersStore.exists(customers, spec.network(), tx)) {
            throw new ResourceNotFoundException(
                "the network has no recorded customers '" + customers + "'");
          }
          runs.requireCapacity(tx);
          return runs.status(runs.start(spec, network, tx), List.of(), tx);
        });
  }

  @GET
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Lists the newest 200 runs")
  public List<RunListEntry> list() {
    return database.call(tx -> runs.list(200, tx));
  }

  @GET
  @Path(RUN)
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Tells a run's state and progress, and once it is done, its warnings")
  public JobStatus status(@PathParam("id") String id) {
    SimulationRun run = run(id);
    List<String> warnings = run.state() == JobState.DONE ? results(id).warnings() : List.of();
    return database.call(tx -> runs.status(run, warnings, tx));
  }

  @POST
  @Path(RUN + "/cancel")
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Stops a run that is running")
  public JobStatus cancel(@PathParam("id") String id) {
    database.run(tx -> runs.cancel(id, tx));
    return status(id);
  }

  @DELETE
  @Path(RUN)
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Deletes a run that has ended, with its results")
  public void delete(@PathParam("id") String id) {
    database.run(tx -> runs.delete(id, tx));
  }

  @GET
  @Path(RUN + "/comparison")
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Gives a finished run's ledgers, and profit with confidence intervals")
  public PolicyComparison comparison(@PathParam("id") String id) {
    return results(id).comparison();
  }

  @GET
  @Path(RUN + "/report.html")
  @RolesAllowed(Roles.READ)
  @Produces("text/html;charset=UTF-8")
  @Operation(summary = "Gives a finished run's report")
  public String report(@PathParam("id") String id) {
    return report
        .data("report", RunReport.of(results(id)))
        .setAttribute(TemplateInstance.TIMEOUT, 600_000L)
        .render();
  }

  @GET
  @Path(RUN + "/results.zip")
  @RolesAllowed(Roles.READ)
  @Produces("application/zip")
  @Operation(summary = "Gives all of a finished run's files")
  public StreamingOutput files(@PathParam("id") String id) {
    RunResults results = results(id);
    String page = report(id);
    return out -> ResultsZipWriter.write(out, results, page);
  }

  private RunResults results(String id) {
    SimulationRun run = run(id);
    run.requireDone("there are no results, because the run is");
    return new StoredRunResults(database, run, networks.await(run.spec().network()));
  }

  private SimulationRun run(String id) {
    return database.call(tx -> runs.get(id, tx));
  }
}
