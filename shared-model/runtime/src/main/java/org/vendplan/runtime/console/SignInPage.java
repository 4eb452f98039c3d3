package org.vendplan.runtime.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.LocalOriginCheck;
import org.vendplan.runtime.access.BrowserRequestChecks;
import org.vendplan.runtime.access.OidcTenantResolver;
import org.vendplan.runtime.access.Roles;
import org.vendplan.runtime.access.StaticTokens;

/** Signs people in to the console, with a static token or through the OIDC provider. */
@Path("/")
public class SignInPage {
  /** Remembers the page to return to while the browser is away at the provider. */
  private static final String NEXT_COOKIE = "vendplan_next";

  @Inject StaticTokens tokens;
  @Inject OidcTenantResolver oidc;
  @Inject PageRenderer pages;

  /** {@code refused} is for someone whom the provider turned away, or gave no role. */
  public record SignInView(String next, boolean singleSignOn, boolean tokens, boolean refused) {}

  @GET
  @Path("sign-in")
  @PermitAll
  public Response show(
      @QueryParam("next") @Nullable String next,
      @QueryParam("refused") boolean refused,
      RoutingContext request) {
    setCookie(request, NEXT_COOKIE, safeTarget(next), Duration.ofHours(1));
    if (refused) {
      // Ends the provider's session here, so that another account can be tried.
      BrowserRequestChecks.signInCookieNames(request).stream()
          .filter(name -> name.startsWith(BrowserRequestChecks.OIDC_COOKIE_PREFIX))
          .forEach(name -> setCookie(request, name, "", Duration.ZERO));
    }
    var view = new SignInView(safeTarget(next), oidc.offersSignIn(), !tokens.isEmpty(), refused);
    return pages.render("sign-in", PageFrame.of("Sign in"), view);
  }

  @POST
  @Path("sign-in")
  @PermitAll
  public FormResponse signIn(SubmittedForm form, RoutingContext request) {
    String token = form.text("token").strip();
    if (tokens.roleOf(token).isEmpty()) {
      throw new ClientErrorException("that token is not valid", 401);
    }
    setCookie(request, BrowserRequestChecks.TOKEN_COOKIE, token, BrowserRequestChecks.LIFETIME);
    return FormResponse.goTo(safeTarget(form.text("next")));
  }

  @GET
  @Path(BrowserRequestChecks.SINGLE_SIGN_ON_PATH)
  @RolesAllowed(Roles.READ)
  public Response returnFromProvider(RoutingContext request) {
    Cookie cookie = request.request().getCookie(NEXT_COOKIE);
    String next = cookie == null ? null : URLDecoder.decode(cookie.getValue(), UTF_8);
    return Response.status(303).header("Location", safeTarget(next)).build();
  }

  @POST
  @Path("sign-out")
  @PermitAll
  public FormResponse signOut(RoutingContext request) {
    for (String name : BrowserRequestChecks.signInCookieNames(request)) {
      setCookie(request, name, "", Duration.ZERO);
    }
    return FormResponse.goTo("/sign-in");
  }

  /** Allows only the console's pages, so that a link to the sign-in cannot lead to another site. */
  static String safeTarget(@Nullable String path) {
    return path != null && path.matches("/[a-z]+/console/\\p{Graph}*") ? path : "/";
  }

  private static void setCookie(RoutingContext request, String name, String value, Duration age) {
    Cookie cookie = Cookie.cookie(name, URLEncoder.encode(value, UTF_8)).setPath("/");
    cookie.setHttpOnly(true).setSameSite(CookieSameSite.LAX).setMaxAge(age.toSeconds());
    cookie.setSecure(!LocalOriginCheck.isLoopback(request.request().getHeader("Host")));
    request.response().addCookie(cookie);
  }
}
