package org.vendplan.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.ForbiddenException;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.formats.json.Json;

/**
 * Answers a change by a caller whose role is too weak with a 403 that names the role needed.
 * Quarkus checks the path and the content type before the role, so this class puts the role first.
 */
public class MissingRoleResponder {
  /** Holds the request's content types from before the routing until the role has been checked. */
  private static final String WITHHELD_TYPES = "vendplan.withheld-content-types";

  @ServerRequestFilter(preMatching = true)
  void withholdContentType(RoutingContext request) {
    if (request.user() != null
        && !AccessGate.isReadOnly(request)
        && !Roles.callerHas(Roles.PLAN, request)) {
      request.put(WITHHELD_TYPES, request.request().headers().getAll("Content-Type"));
      request.request().headers().remove("Content-Type");
    }
  }

  /** Runs only once the role check has passed. The type is still checked, when the body is read. */
  @ServerRequestFilter
  void restoreContentType(RoutingContext request) {
    List<String> types = request.remove(WITHHELD_TYPES);
    if (types != null) {
      request.request().headers().add("Content-Type", types);
    }
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response missingRole(ResourceInfo endpoint, RoutingContext request) {
    RolesAllowed allowed = endpoint.getResourceMethod().getAnnotation(RolesAllowed.class);
    return forbidden(
        allowed == null
            ? "no role may do this"
            : Roles.refusalMessage(allowed.value()[0], request));
  }

  /** A change that matches no endpoint needs the strongest role, even to learn that. */
  public static Optional<Response> refuseIfUnmatched(RoutingContext request) {
    return Optional.ofNullable(request.get(WITHHELD_TYPES))
        .map(unchecked -> forbidden(Roles.refusalMessage(Roles.PLAN, request)));
  }

  private static Response forbidden(String message) {
    byte[] body = Json.write(new ErrorResponse(message, List.of())).getBytes(UTF_8);
    return Response.status(403).type(MediaType.APPLICATION_JSON).entity(body).build();
  }
}
