package org.vendplan.runtime.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.formats.json.Json;

/** Refuses a JSON body that is too large to hold in memory. Files go to disk, and may be larger. */
public class JsonBodyLimit {
  static final long MAX_BYTES = 32L << 20;

  @ServerRequestFilter
  Optional<Response> limit(ResourceInfo endpoint, RoutingContext request) {
    if (Stream.of(endpoint.getResourceMethod().getParameterTypes())
        .anyMatch(type -> type == InputStream.class || type == MultipartFormDataInput.class)) {
      return Optional.empty();
    }
    // For a body of unknown length, Quarkus counts the bytes as they come.
    request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, MAX_BYTES);
    String length = request.request().getHeader("Content-Length");
    if (length == null || Long.parseLong(length) <= MAX_BYTES) {
      return Optional.empty();
    }
    var error =
        new ErrorResponse(
            "a JSON body may have 32 MB; send a report in parts, or as a file", List.of());
    return Optional.of(
        Response.status(413)
            .type(MediaType.APPLICATION_JSON)
            .entity(Json.write(error).getBytes(UTF_8))
            .build());
  }
}
