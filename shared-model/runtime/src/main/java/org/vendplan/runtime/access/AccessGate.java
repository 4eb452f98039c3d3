package org.vendplan.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.api.LocalOriginCheck;
import org.vendplan.formats.json.Json;

/**
 * Authenticates every request but those for health, assets and sign-in, and gives Quarkus the
 * caller's roles to check against {@code @RolesAllowed}. Without a source of roles, a service does
 * not start.
 */
@Singleton
class AccessGate {
  /** After Quarkus has prepared its authentication, and before any route. */
  private static final int FILTER_PRIORITY = 150;

  private static final Pattern HEALTH = Pattern.compile("/q/health(/(live|ready|started))?");
  private static final Pattern PUBLIC = Pattern.compile("/sign-(in|out)|/[a-z]+/assets/[\\w.-]+");
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
  private static final String REFUSED_SIGN_IN = "/sign-in?refused=true";

  private final StaticTokens tokens;
  private final OidcTenantResolver oidc;
  private final boolean local;

  AccessGate(
      StaticTokens tokens,
      OidcTenantResolver oidc,
      @ConfigProperty(name = "vendplan.local", defaultValue = "false") boolean local,
      @ConfigProperty(name = "quarkus.http.host") String host) {
    this.tokens = tokens;
    this.oidc = oidc;
    this.local = local;
    if (local && !LocalOriginCheck.isLoopback(host)) {
      throw new IllegalStateException(
          "without access control a service listens only on loopback, not on " + host);
    }
    if (!local && tokens.isEmpty() && !oidc.isConfigured()) {
      throw new IllegalStateException(
          "there is no access control: set VENDPLAN_OIDC_URL, or VENDPLAN_TOKENS_PLAN,"
              + " VENDPLAN_TOKENS_REPORT and VENDPLAN_TOKENS_READ");
    }
  }

  void register(@Observes Filters filters) {
    filters.register(this::check, FILTER_PRIORITY);
  }

  private void check(RoutingContext request) {
    HttpServerRequest http = request.request();
    String path = request.normalizedPath();
    Matcher bearer = BEARER.matcher(String.valueOf(http.getHeader("Authorization")));
    if (HEALTH.matcher(path).matches()) {
      request.next();
    } else if (local
        && !LocalOriginCheck.isLocal(http.getHeader("Host"), http.getHeader("Origin"))) {
      refuse(request, 403, "the local stack answers only to its own loopback address");
    } else if (!bearer.matches()
        && !isReadOnly(request)
        && BrowserRequestChecks.mayBeForged(request)) {
      refuse(request, 403, "this must come from one of the console's own pages");
    } else if (local) {
      admit(request, "local user", Optional.of(Roles.PLAN));
    } else if (PUBLIC.matcher(path).matches()) {
      request.next();
    } else if (bearer.matches()) {
      authenticate(request, bearer.group(1), oidc.isConfigured());
    } else {
      boolean maySignIn =
          path.equals(BrowserRequestChecks.SINGLE_SIGN_ON_PATH)
              || !BrowserRequestChecks.signInCookieNames(request).isEmpty();
      String token = BrowserRequestChecks.tokenInCookie(request).orElse("");
      authenticate(request, token, maySignIn && oidc.offersSignIn());
    }
  }

  private void authenticate(RoutingContext request, String token, boolean tryOidc) {
    Optional<String> staticRole = tokens.roleOf(token);
    if (staticRole.isPresent()) {
      admit(request, StaticTokens.nameOf(token, staticRole.get()), staticRole);
    } else if (tryOidc) {
      request.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
      Uni<SecurityIdentity> lookup = request.get(QuarkusHttpUser.DEFERRED_IDENTITY_KEY);
      lookup
          .subscribe()
          .with(found -> onOidcIdentity(request, found), e -> onOidcFailure(request, e));
    } else {
      challenge(request);
    }
  }

  private static void onOidcIdentity(RoutingContext request, SecurityIdentity identity) {
    if (identity.isAnonymous()) {
      challenge(request);
    } else {
      admit(
          request,
          identity.getPrincipal().getName(),
          Roles.strongest(role -> identity.hasRole("vendplan-" + role)));
    }
  }

  private static void onOidcFailure(RoutingContext request, Throwable failure) {
    if (failure instanceof AuthenticationException) {
      challenge(request);
    } else {
      Log.warnf("The OIDC provider does not answer: %s", failure.toString());
      refuse(request, 503, "the OIDC provider does not answer; try again");
    }
  }

  /**
   * Asks an unknown caller for credentials: a program with a 401, and a browser with a redirect.
   */
  private static void challenge(RoutingContext request) {
    HttpServerRequest http = request.request();
    if (!BrowserRequestChecks.isPage(request) || !isReadOnly(request)) {
      request.response().putHeader("WWW-Authenticate", "Bearer");
      boolean hasToken = http.getHeader("Authorization") != null;
      refuse(
          request,
          401,
          hasToken ? "the token is not valid" : "this needs a bearer token, or a sign-in");
    } else if (!request.normalizedPath().equals(BrowserRequestChecks.SINGLE_SIGN_ON_PATH)) {
      request.redirect("/sign-in?next=" + URLEncoder.encode(http.uri(), UTF_8));
    } else if (http.getParam("state") == null) {
      HttpAuthenticator quarkus = request.get(HttpAuthenticator.class.getName());
      quarkus.sendChallenge(request).subscribe().with(sent -> request.end(), request::fail);
    } else {
      request.redirect(REFUSED_SIGN_IN);
    }
  }

  private static void admit(RoutingContext request, String name, Optional<String> role) {
    var identity =
        QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(Objects.requireNonNullElse(name, "unknown")));
    role.map(Roles::includedIn).ifPresent(identity::addRoles);
    QuarkusHttpUser.setIdentity(identity.build(), request);
    // Quarkus answers these itself, so no annotation covers them.
    boolean builtIn =
        request.normalizedPath().startsWith("/q/")
            || request.request().method().equals(HttpMethod.OPTIONS);
    if (isReadOnly(request) && role.isEmpty() && BrowserRequestChecks.isPage(request)) {
      request.redirect(REFUSED_SIGN_IN);
    } else if (isReadOnly(request) && role.isEmpty()) {
      refuse(request, 403, Roles.refusalMessage(Roles.READ, request));
    } else if (!isReadOnly(request) && builtIn && !Roles.callerHas(Roles.PLAN, request)) {
      refuse(request, 403, Roles.refusalMessage(Roles.PLAN, request));
    } else {
      request.next();
    }
  }

  static boolean isReadOnly(RoutingContext request) {
    return List.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.request().method());
  }

  private static void refuse(RoutingContext request, int status, String message) {
    request.request().resume();
    request.response().setStatusCode(status).putHeader("Content-Type", "application/json");
    request.response().end(Json.write(new ErrorResponse(message, List.of())));
  }
}
