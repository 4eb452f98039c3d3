package org.vendplan.runtime.rest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.logging.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.database.DatabaseUnavailableException;

/** Answers every error with a {@link ErrorResponse} that names its cause. */
class ErrorResponseMapper {
  private final PageRenderer pages;

  ErrorResponseMapper(PageRenderer pages) {
    this.pages = pages;
  }

  @ServerExceptionMapper
  Response badInput(BadInputException e) {
    return refuse(400, "the input was refused", e.problems());
  }

  @ServerExceptionMapper
  Response badValue(BadValueException e) {
    return badInput(new BadInputException(InputProblem.of(e.reason())));
  }

  @ServerExceptionMapper({MismatchedInputException.class, JsonProcessingException.class})
  Response badJson(JsonProcessingException e) {
    String cause = "the body is not a JSON object of the right form";
    if (e instanceof UnrecognizedPropertyException unknown) {
      cause =
          "'"
              + unknown.getPropertyName()
              + "' is not a field; the fields are "
              + unknown.getKnownPropertyIds();
    } else if (e instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
      cause = "'" + wrong.getPath().get(0).getFieldName() + "' has a value of the wrong type";
    }
    return badInput(new BadInputException(InputProblem.of(cause)));
  }

  @ServerExceptionMapper
  Response other(WebApplicationException e) {
    return e.getCause() instanceof JsonProcessingException json
        ? badJson(json)
        : refuse(e.getResponse().getStatus(), String.valueOf(e.getMessage()), List.of());
  }

  @ServerExceptionMapper
  Response unavailable(DatabaseUnavailableException e) {
    Log.warn(e.getMessage());
    return refuse(503, "the database is unavailable; try again", List.of());
  }

  private Response refuse(int status, String message, List<InputProblem> problems) {
    ErrorResponse refusal = new ErrorResponse(message, problems);
    return pages
        .error(status, refusal)
        .orElseGet(
            () ->
                Response.status(status)
                    .header("Retry-After", status == 429 || status == 503 ? "5" : null)
                    .type(MediaType.APPLICATION_JSON)
                    .entity(refusal)
                    .build());
  }
}
