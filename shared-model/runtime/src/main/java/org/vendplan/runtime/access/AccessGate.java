package org.vendplan.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.api.LocalOriginCheck;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.console.PageRenderer;

/**
 * Stands before every route but health, assets and sign-in. A service does not start unless this
 * knows whom to let in.
 */
@Singleton
class AccessGate {
  static final String SINGLE_SIGN_ON = "/sign-in/sso";
  static final String TOKEN_COOKIE = "vendplan_token";
  static final String PROVIDER_COOKIES = "q_session";
  static final Duration SESSION = Duration.ofHours(12);

  /** After Quarkus has prepared its authentication, and before any route. */
  private static final int PRIORITY = 150;

  private static final Pattern HEALTH = Pattern.compile("/q/health(/(live|ready|started))?");
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

  private static final Pattern OPEN = Pattern.compile("/sign-(in|out)|/[a-z]+/assets/[\\w.-]+");

  private final StaticTokens tokens;
  private final OidcTenantResolver provider;
  private final boolean local;

  AccessGate(
      StaticTokens tokens,
      OidcTenantResolver provider,
      @ConfigProperty(name = "vendplan.local", defaultValue = "false") boolean local,
      @ConfigProperty(name = "quarkus.http.host") String host) {
    this.tokens = tokens;
    this.provider = provider;
    this.local = local;
    if (local && !LocalOriginCheck.isLoopback(host)) {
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
    String path = request.normalizedPath();
    Matcher bearer = BEARER.matcher(String.valueOf(request.request().getHeader("Authorization")));
    if (HEALTH.matcher(path).matches()) {
      request.next();
    } else if (local
        && !LocalOriginCheck.isLocal(
            request.request().getHeader("Host"), request.request().getHeader("Origin"))) {
      refuse(request, 403, "the local stack answers only to its own loopback address");
    } else if (!bearer.matches() && mayBeForged(request)) {
      refuse(request, 403, "this must come from one of the console's own pages");
    } else if (local) {
      admit(request, Optional.of(Role.PLAN));
    } else if (OPEN.matcher(path).matches()) {
      request.next();
    } else if (bearer.matches()) {
      identify(request, tokens.roleOf(bearer.group(1)), provider.exists());
    } else {
      identify(
          request,
          Optional.ofNullable(request.request().getCookie(TOKEN_COOKIE))
              .flatMap(
                  cookie ->
                      tokens.roleOf(
                          URLDecoder.decode(
                              cookie.getValue().replaceAll("%(?![0-9A-F]{2})", ""), UTF_8))),
          provider.signsIn() && (path.equals(SINGLE_SIGN_ON) || !cookies(request).isEmpty()));
    }
  }

  /** The names of the cookies that hold a sign-in. */
  static List<String> cookies(RoutingContext request) {
    return request.request().cookies().stream()
        .map(Cookie::getName)
        .filter(name -> name.equals(TOKEN_COOKIE) || name.startsWith(PROVIDER_COOKIES))
        .toList();
  }

  /**
   * A browser adds cookies to a request that another site makes. It adds a header of ours only
   * after a CORS check, which no service passes.
   */
  private static boolean mayBeForged(RoutingContext request) {
    return !Role.isSafe(request.request().method().name())
        && (PageRenderer.isPage(request) || !cookies(request).isEmpty())
        && (request.request().getHeader("Vendplan-Console") == null
            || !requireNonNullElse(request.request().getHeader("Sec-Fetch-Site"), "same-origin")
                .equals("same-origin"));
  }

  private static void identify(
      RoutingContext request, Optional<Role> known, boolean providerMayKnow) {
    if (known.isPresent()) {
      admit(request, known);
    } else if (providerMayKnow) {
      askProvider(request);
    } else {
      challenge(request);
    }
  }

  private static void challenge(RoutingContext request) {
    if (!PageRenderer.isPage(request) || !Role.isSafe(request.request().method().name())) {
      refuse(
          request,
          401,
          request.request().getHeader("Authorization") == null
              ? "this needs a bearer token, or a sign-in"
              : "the token is not valid");
    } else if (!request.normalizedPath().equals(SINGLE_SIGN_ON)) {
      request.redirect("/sign-in?next=" + URLEncoder.encode(request.request().uri(), UTF_8));
    } else if (request.request().getParam("state") == null) {
      request
          .<HttpAuthenticator>get(HttpAuthenticator.class.getName())
          .sendChallenge(request)
          .subscribe()
          .with(sent -> request.end(), request::fail);
    } else {
      request.redirect("/sign-in?refused=true");
    }
  }

  private static void askProvider(RoutingContext request) {
    request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
    request
        .<Uni<SecurityIdentity>>get(QuarkusHttpUser.DEFERRED_IDENTITY_KEY)
        .subscribe()
        .with(
            identity -> {
              if (identity.isAnonymous()) {
                challenge(request);
              } else {
                admit(request, OidcTenantResolver.roleOf(identity));
              }
            },
            failure -> {
              if (failure instanceof AuthenticationException) {
                challenge(request);
              } else {
                Log.warnf("The OIDC provider does not answer: %s", failure.toString());
                refuse(request, 503, "the OIDC provider does not answer; try again");
              }
            });
  }

  private static void admit(RoutingContext request, Optional<Role> role) {
    Role needed = Role.neededFor(request.request().method().name(), request.normalizedPath());
    if (role.filter(own -> own.includes(needed)).isPresent()) {
      request.put(Role.class.getName(), role.get());
      request.next();
    } else if (PageRenderer.isPage(request) && needed == Role.READ) {
      request.redirect("/sign-in?refused=true");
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
        .end(Json.write(new ErrorResponse(message, List.of())));
  }
}
