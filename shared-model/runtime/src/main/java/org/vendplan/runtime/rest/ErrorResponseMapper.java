package org.vendplan.runtime.rest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.runtime.access.MissingRoleResponder;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.errors.StaleVersionException;
import org.vendplan.runtime.errors.TooManyJobsException;

/** Turns every exception into an HTTP status, and an {@link ErrorResponse} that names the cause. */
class ErrorResponseMapper {
  @Inject PageRenderer pages;

  @ServerExceptionMapper
  Response badInput(BadInputException e) {
    return respond(
        400,
        new ErrorResponse(
            "the input was refused", e.problems(), e.warnings().isEmpty() ? null : e.warnings()));
  }

  @ServerExceptionMapper
  Response badValue(BadValueException e) {
    return badInput(new BadInputException(InputProblem.of(e.reason())));
  }

  @ServerExceptionMapper({MismatchedInputException.class, JsonProcessingException.class})
  Response badJson(JsonProcessingException e) {
    String cause = "the body is not a JSON object of the right form";
    if (e instanceof UnrecognizedPropertyException unknown) {
      String field = unknown.getPropertyName();
      cause = "'" + field + "' is not a field; the fields are " + unknown.getKnownPropertyIds();
    } else if (e instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
      cause = "'" + wrong.getPath().get(0).getFieldName() + "' has a value of the wrong type";
    }
    return badInput(new BadInputException(InputProblem.of(cause)));
  }

  @ServerExceptionMapper
  Response notFound(ResourceNotFoundException e) {
    return respond(404, e);
  }

  @ServerExceptionMapper
  Response conflict(ConflictException e) {
    return respond(409, e);
  }

  @ServerExceptionMapper
  Response stale(StaleVersionException e) {
    return respond(412, e);
  }

  @ServerExceptionMapper
  Response tooManyJobs(TooManyJobsException e) {
    return respond(429, e);
  }

  @ServerExceptionMapper
  Response unavailable(DatabaseUnavailableException e) {
    Log.warn(e.getMessage());
    return respond(
        503,
        new ErrorResponse(
            "the database is unavailable"
                + (e.isDiskFull() ? ": No space left on its disk" : "")
                + "; try again",
            List.of()));
  }

  /** An upload waits in a temporary file. */
  @ServerExceptionMapper({IOException.class, UncheckedIOException.class})
  Response ioFailure(Exception e) {
    Log.warn("A request failed", e);
    return String.valueOf(e.getMessage()).contains("No space left")
        ? respond(
            507,
            new ErrorResponse("No space left on the service's disk; nothing was stored", List.of()))
        : respond(
            500,
            new ErrorResponse(
                "a file could not be read or written; the service's log has the cause", List.of()));
  }

  @ServerExceptionMapper
  Response httpError(WebApplicationException e, RoutingContext request) {
    if (e.getCause() instanceof JsonProcessingException json) {
      return badJson(json);
    }
    return MissingRoleResponder.refuseIfUnmatched(request)
        .orElseGet(() -> respond(e.getResponse().getStatus(), e));
  }

  private Response respond(int status, RuntimeException e) {
    return respond(status, new ErrorResponse(String.valueOf(e.getMessage()), List.of()));
  }

  private Response respond(int status, ErrorResponse error) {
    var json = Response.status(status).type(MediaType.APPLICATION_JSON).entity(error);
    json.header("Retry-After", status == 429 || status == 503 ? "5" : null);
    return pages.errorPage(status, error).orElseGet(json::build);
  }
}
