package org.vendplan.runtime.access;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.job.Origins;
import org.vendplan.domain.job.Refusal;
import org.vendplan.formats.json.Json;

/**
 * Stands before every route but health. A service does not start unless this knows whom to let in.
 */
@Singleton
class Gate {
  /** After Quarkus has prepared its authentication, and before any route. */
  private static final int PRIORITY = 150;

  private static final Pattern HEALTH = Pattern.compile("/q/health(/(live|ready|started))?");
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

  private final Tokens tokens;
  private final Provider provider;
  private final boolean local;

  Gate(
      Tokens tokens,
      Provider provider,
      @ConfigProperty(name = "vendplan.local", defaultValue = "false") boolean local,
      @ConfigProperty(name = "quarkus.http.host") String host) {
    this.tokens = tokens;
    this.provider = provider;
    this.local = local;
    if (local && !Origins.isLoopback(host)) {
      throw new IllegalStateException(
          "without access control a service listens only on loopback, not on " + host);
    }
    if (!local && tokens.isEmpty() && !provider.exists()) {
      throw new IllegalStateException(
          "there is no access control: set VENDPLAN_OIDC_URL, or VENDPLAN_TOKENS_PLAN,"
              + " VENDPLAN_TOKENS_REPORT and VENDPLAN_TOKENS_READ");
    }
  }

  void stand(@Observes Filters filters) {
    filters.register(this::check, PRIORITY);
  }

  private void check(RoutingContext request) {
    if (HEALTH.matcher(request.normalizedPath()).matches()) {
      request.next();
    } else if (local) {
      checkLocal(request);
    } else {
      Matcher bearer = BEARER.matcher(String.valueOf(request.request().getHeader("Authorization")));
      Optional<Role> known = bearer.matches() ? tokens.roleOf(bearer.group(1)) : Optional.empty();
      if (known.isPresent()) {
        admit(request, known);
      } else if (bearer.matches() && provider.exists()) {
        askProvider(request);
      } else {
        refuse(
            request,
            401,
            bearer.matches() ? "the token is not valid" : "this needs a bearer token");
      }
    }
  }

  private static void checkLocal(RoutingContext request) {
    if (Origins.isLocal(
        request.request().getHeader("Host"), request.request().getHeader("Origin"))) {
      admit(request, Optional.of(Role.PLAN));
    } else {
      refuse(request, 403, "the local stack answers only to its own loopback address");
    }
  }

  private static void askProvider(RoutingContext request) {
    request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
    request
        .<Uni<SecurityIdentity>>get(QuarkusHttpUser.DEFERRED_IDENTITY_KEY)
        .subscribe()
        .with(
            identity -> admit(request, Provider.roleOf(identity)),
            failure -> {
              if (failure instanceof AuthenticationFailedException) {
                refuse(request, 401, "the token is not valid");
              } else {
                Log.warnf("The OIDC provider does not answer: %s", failure.toString());
                refuse(request, 503, "the OIDC provider does not answer; try again");
              }
            });
  }

  private static void admit(RoutingContext request, Optional<Role> role) {
    Role needed = Role.neededFor(request.request().method().name(), request.normalizedPath());
    if (role.filter(own -> own.includes(needed)).isPresent()) {
      request.next();
    } else {
      refuse(
          request,
          403,
          "this needs the role '"
              + needed
              + "', and the token has "
              + role.map(own -> "'" + own + "'").orElse("none"));
    }
  }

  private static void refuse(RoutingContext request, int status, String message) {
    if (status == 401) {
      request.response().putHeader("WWW-Authenticate", "Bearer");
    }
    request.request().resume();
    request
        .response()
        .setStatusCode(status)
        .putHeader("Content-Type", "application/json")
        .end(Json.write(new Refusal(message, List.of())));
  }
}
