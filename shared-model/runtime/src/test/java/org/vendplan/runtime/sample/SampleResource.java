package org.vendplan.runtime.sample;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.errors.TooManyJobsException;

/** One endpoint for each role, one that names none, and some that fail. */
@Path("/sample/v1")
public class SampleResource {
  @GET
  @Path("read")
  @RolesAllowed(Roles.READ)
  public void read() {}

  @POST
  @Path("report")
  @RolesAllowed(Roles.REPORT)
  @Consumes(MediaType.APPLICATION_JSON)
  public void report(SampleRow body) {}

  @POST
  @Path("plan")
  @RolesAllowed(Roles.PLAN)
  @Consumes(MediaType.APPLICATION_JSON)
  public void plan(SampleRow body) {}

  @POST
  @Path("unannotated")
  public void unannotated() {}

  @GET
  @Path("fail/{kind}")
  @RolesAllowed(Roles.READ)
  public void fail(@PathParam("kind") String kind) {
    throw switch (kind) {
      case "missing" -> new ResourceNotFoundException("there is no such thing");
      case "conflict" -> new ConflictException("it has changed");
      case "busy" -> new TooManyJobsException(2);
      default -> new DatabaseUnavailableException(new IOException("connection reset"));
    };
  }
}
