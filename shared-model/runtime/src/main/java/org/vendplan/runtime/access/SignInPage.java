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
import org.vendplan.domain.job.Origins;
import org.vendplan.runtime.console.Answer;
import org.vendplan.runtime.console.Form;
import org.vendplan.runtime.console.Frame;
import org.vendplan.runtime.console.Pages;

/** Signing in to the console, with a static token or through the OIDC provider. */
@Path("/")
public class SignInPage {
  private static final String NEXT_COOKIE = "vendplan_next";

  private final Tokens tokens;
  private final Provider provider;
  private final Pages pages;

  SignInPage(Tokens tokens, Provider provider, Pages pages) {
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
      Gate.cookies(request).stream()
          .filter(name -> name.startsWith(Gate.PROVIDER_COOKIES))
          .forEach(name -> keep(request, name, "", Duration.ZERO));
    }
    return pages.render(
        "sign-in",
        Frame.of("Sign in"),
        new View(ownPage(next), provider.signsIn(), !tokens.isEmpty(), refused));
  }

  @POST
  @Path("sign-in")
  public Answer signIn(Form form, RoutingContext request) {
    String token = form.text("token").strip();
    if (tokens.roleOf(token).isEmpty()) {
      throw new ClientErrorException("that token is not valid", 401);
    }
    keep(request, Gate.TOKEN_COOKIE, token, Gate.SESSION);
    return Answer.goTo(ownPage(form.text("next")));
  }

  @GET
  @Path(Gate.SINGLE_SIGN_ON)
  public Response returned(RoutingContext request) {
    Cookie next = request.request().getCookie(NEXT_COOKIE);
    return Response.status(303)
        .header(
            "Location", ownPage(next == null ? null : URLDecoder.decode(next.getValue(), UTF_8)))
        .build();
  }

  @POST
  @Path("sign-out")
  public Answer signOut(RoutingContext request) {
    Gate.cookies(request).forEach(name -> keep(request, name, "", Duration.ZERO));
    return Answer.goTo("/sign-in");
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
                .setSecure(!Origins.isLoopback(request.request().getHeader("Host")))
                .setMaxAge(time.toSeconds()));
  }
}
