package org.vendplan.routing.rest;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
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
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.vrplib.VrpInstanceReader;
import org.vendplan.routing.application.SearchService;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.rest.UploadedFile;

/** Search jobs for VRPLIB and Solomon files, from request to result. */
@Path("/routing/v1/searches")
@Tag(ref = "Search Routes")
public class SearchResource {
  private static final String JOB = "{id:[0-9a-f-]+}";

  @Inject SearchService searches;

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
      SearchSettings settings =
          SearchSettings.of(
              parseNumber("seconds", seconds, Double::valueOf),
              parseNumber("seed", seed, Long::valueOf),
              parseNumber("threads", threads, Integer::valueOf));
      var instance = VrpInstanceReader.read("instance", FileContent.of(upload.file()), unrounded);
      return searches.start(instance, settings);
    }
  }

  @GET
  @Path(JOB)
  @RolesAllowed(Roles.READ)
  @Operation(summary = "Tells a job's state and progress")
  public JobStatus status(@PathParam("id") String id) {
    return searches.status(id);
  }

  @POST
  @Path(JOB + "/cancel")
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Stops a job that is running")
  public JobStatus cancel(@PathParam("id") String id) {
    return searches.cancel(id);
  }

  @DELETE
  @Path(JOB)
  @RolesAllowed(Roles.PLAN)
  @Operation(summary = "Deletes a job that has ended, with its solution")
  public void delete(@PathParam("id") String id) {
    searches.delete(id);
  }

  @GET
  @Path(JOB + "/solution")
  @RolesAllowed(Roles.READ)
  @Produces(MediaType.TEXT_PLAIN)
  @Operation(summary = "Gives a finished job's VRPLIB solution")
  public String solution(@PathParam("id") String id) {
    return searches.solution(id);
  }

  /** JAX-RS would answer a malformed number with a 404 that gives no cause. */
  private static <T> @Nullable T parseNumber(
      String name, @Nullable String text, Function<String, T> parser) {
    try {
      return text == null ? null : parser.apply(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          InputProblem.of(name + ": '" + text + "' is not a number of the right kind"));
    }
  }
}
