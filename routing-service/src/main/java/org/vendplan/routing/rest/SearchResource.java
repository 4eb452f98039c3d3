package org.vendplan.routing.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.vrplib.VrpInstanceReader;
import org.vendplan.routing.store.SearchJob;
import org.vendplan.routing.store.SearchJobs;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.rest.UploadedFile;

/** Search jobs for VRPLIB and Solomon files, from request to result. */
@Path("/routing/v1/searches")
@Tag(name = "Search Routes")
public class SearchResource {
  private static final String JOB = "{id:[0-9a-f-]+}";

  private final Database database;
  private final SearchJobs jobs;

  SearchResource(Database database, SearchJobs jobs) {
    this.database = database;
    this.jobs = jobs;
  }

  @POST
  @RolesAllowed(Roles.PLAN)
  @ResponseStatus(202)
  @Operation(summary = "Starts solving the instance in the body")
  public JobStatus start(
      @QueryParam("seconds") @Nullable String seconds,
      @QueryParam("seed") @Nullable String seed,
      @QueryParam("threads") @Nullable String threads,
      @QueryParam("unrounded") boolean unrounded,
      @Nullable InputStream body)
      throws IOException {
    try (UploadedFile upload = UploadedFile.of(body, "instance")) {
      SearchSettings spec =
          SearchSettings.of(
              number("seconds", seconds, Double::valueOf),
              number("seed", seed, Long::valueOf),
              number("threads", threads, Integer::valueOf));
      VrpInstance instance =
          VrpInstanceReader.read("instance", FileContent.of(upload.file()), unrounded);
      return database.call(
          tx -> {
            jobs.requireCapacity(tx);
            return jobs.start(instance, spec, tx);
          });
    }
  }

  @GET
  @Path(JOB)
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Tells a job's state and progress")
  public JobStatus status(@PathParam("id") String id) {
    return database.call(tx -> jobs.status(jobs.get(id, tx), tx));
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
  @Operation(summary = "Deletes a job that has ended, with its solution")
  public void delete(@PathParam("id") String id) {
    database.run(tx -> jobs.delete(id, tx));
  }

  @GET
  @Path(JOB + "/solution")
  @RolesAllowed(Roles.READ)
  @Produces(MediaType.TEXT_PLAIN)
  @Operation(summary = "Gives a finished job's VRPLIB solution")
  public String solution(@PathParam("id") String id) {
    SearchJob job = database.call(tx -> jobs.get(id, tx));
    job.requireDone("there is no solution, because the job is");
    return job.solution().orElseThrow();
  }

  /** Left to the framework, a wrong number would be a 404 with no cause. */
  private static <T> @Nullable T number(
      String name, @Nullable String text, Function<String, T> parser) {
    try {
      return text == null ? null : parser.apply(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          InputProblem.of(name + ": '" + text + "' is not a number of the right kind"));
    }
  }
}
