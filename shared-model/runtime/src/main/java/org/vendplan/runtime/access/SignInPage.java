package org.vendplan.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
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
import org.vendplan.runtime.console.FormResponse;
import org.vendplan.runtime.console.PageFrame;
import org.vendplan.runtime.console.PageRenderer;
import org.vendplan.runtime.console.SubmittedForm;

/** Signing in to the console, with a static token or through the OIDC provider. */
@Path("/")
public class SignInPage {
  private static final String NEXT_COOKIE = "vendplan_next";

  private final StaticTokens tokens;
  private final OidcTenantResolver provider;
  private final PageRenderer pages;

  SignInPage(StaticTokens tokens, OidcTenantResolver provider, PageRenderer pages) {
    this.tokens = tokens;
    this.provider = provider;
    this.pages = pages;
  }

  /** {@code refused} is for someone whom the provider turned away, or gave no role. */
  public record View(String next, boolean singleSignOn, boolean tokens, boolean refused) {}

  @GET
  @Path("sign-in")
  public Response show(
      @QueryParam("next") @Nullable String next,
      @QueryParam("refused") boolean refused,
      RoutingContext request) {
    keep(request, NEXT_COOKIE, ownPage(next), Duration.ofHours(1));
    if (refused) {
      // So that another account can be tried.
      AccessGate.cookies(request).stream()
          .filter(name -> name.startsWith(AccessGate.PROVIDER_COOKIES))
          .forEach(name -> keep(request, name, "", Duration.ZERO));
    }
    return pages.render(
        "sign-in",
        PageFrame.of("Sign in"),
        new View(ownPage(next), provider.signsIn(), !tokens.isEmpty(), refused));
  }

  @POST
  @Path("sign-in")
  public FormResponse signIn(SubmittedForm form, RoutingContext request) {
    String token = form.text("token").strip();
    if (tokens.roleOf(token).isEmpty()) {
      throw new ClientErrorException("that token is not valid", 401);
    }
    keep(request, AccessGate.TOKEN_COOKIE, token, AccessGate.SESSION);
    return FormResponse.goTo(ownPage(form.text("next")));
  }

  @GET
  @Path(AccessGate.SINGLE_SIGN_ON)
  public Response returned(RoutingContext request) {
    Cookie next = request.request().getCookie(NEXT_COOKIE);
    return Response.status(303)
        .header(
            "Location", ownPage(next == null ? null : URLDecoder.decode(next.getValue(), UTF_8)))
        .build();
  }

  @POST
  @Path("sign-out")
  public FormResponse signOut(RoutingContext request) {
    AccessGate.cookies(request).forEach(name -> keep(request, name, "", Duration.ZERO));
    return FormResponse.goTo("/sign-in");
  }

  /** So that a link to the sign-in cannot send anyone to another site. */
  private static String ownPage(@Nullable String path) {
    return path != null && path.matches("/[a-z]+/console/\\p{Graph}*") ? path : "/";
  }

  private static void keep(RoutingContext request, String name, String value, Duration time) {
    request
        .response()
        .addCookie(
            Cookie.cookie(name, URLEncoder.encode(value, UTF_8))
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(!LocalOriginCheck.isLoopback(request.request().getHeader("Host")))
                .setMaxAge(time.toSeconds()));
  }
}
