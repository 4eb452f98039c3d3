package org.vendplan.runtime.web;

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
import org.vendplan.domain.job.Refusal;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.runtime.console.Pages;
import org.vendplan.runtime.database.DatabaseUnavailableException;

/** Answers every error with a {@link Refusal} that names its cause. */
class Refusals {
  private final Pages pages;

  Refusals(Pages pages) {
    this.pages = pages;
  }

  @ServerExceptionMapper
  Response badInput(BadInputException e) {
    return refuse(400, "the input was refused", e.problems());
  }

  @ServerExceptionMapper
  Response badValue(BadValueException e) {
    return badInput(new BadInputException(Problem.of(e.reason())));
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
    return badInput(new BadInputException(Problem.of(cause)));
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

  private Response refuse(int status, String message, List<Problem> problems) {
    Refusal refusal = new Refusal(message, problems);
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
