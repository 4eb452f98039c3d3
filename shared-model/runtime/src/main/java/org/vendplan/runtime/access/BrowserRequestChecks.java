package org.vendplan.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the console's pages and sign-in cookies in a request. */
public final class BrowserRequestChecks {
  public static final String SINGLE_SIGN_ON_PATH = "/sign-in/sso";
  public static final String TOKEN_COOKIE = "vendplan_token";
  public static final String OIDC_COOKIE_PREFIX = "q_session";
  public static final Duration LIFETIME = Duration.ofHours(12);

  private static final Pattern PAGE = Pattern.compile("/|/sign-.*|/[a-z]+/console/.*");

  private BrowserRequestChecks() {}

  public static boolean isPage(RoutingContext request) {
    return PAGE.matcher(request.normalizedPath()).matches();
  }

  public static List<String> signInCookieNames(RoutingContext request) {
    return request.request().cookies().stream()
        .map(Cookie::getName)
        .filter(name -> name.equals(TOKEN_COOKIE) || name.startsWith(OIDC_COOKIE_PREFIX))
        .toList();
  }

  static Optional<String> tokenInCookie(RoutingContext request) {
    // The decoder would throw on a stray percent sign.
    return Optional.ofNullable(request.request().getCookie(TOKEN_COOKIE))
        .map(cookie -> cookie.getValue().replaceAll("%(?![0-9A-F]{2})", ""))
        .map(encoded -> URLDecoder.decode(encoded, UTF_8));
  }

  /**
   * Guards against cross-site request forgery. A browser adds cookies to a request that another
   * site makes, but a custom header only after a CORS check, which no service passes.
   */
  static boolean mayBeForged(RoutingContext request) {
    String site = requireNonNullElse(request.request().getHeader("Sec-Fetch-Site"), "same-origin");
    boolean fromConsole =
        request.request().getHeader("Vendplan-Console") != null && site.equals("same-origin");
    return !fromConsole && (isPage(request) || !signInCookieNames(request).isEmpty());
  }
}
