package org.vendplan.runtime.console;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.runtime.access.BrowserRequestChecks;
import org.vendplan.runtime.access.Roles;

/**
 * Renders pages in the shared layout, with a content security policy that allows only our files.
 */
@Singleton
public class PageRenderer {
  @Inject Engine templates;
  @Inject CurrentVertxRequest currentRequest;
  private final SiteSettings site;
  private final String securityPolicy;

  /** What all pages share. {@code tiles} is the map tiles' address, or empty without one. */
  public record SiteSettings(String assets, boolean local, String tiles, String credit) {}

  PageRenderer(
      @ConfigProperty(name = "quarkus.application.name") String service,
      @ConfigProperty(name = "vendplan.local", defaultValue = "false") boolean local,
      @ConfigProperty(name = "vendplan.map.tiles") Optional<String> tiles,
      @ConfigProperty(name = "vendplan.map.credit") Optional<String> credit) {
    site = new SiteSettings("/" + service + "/assets", local, tiles.orElse(""), credit.orElse(""));
    String tileServer = site.tiles.replace("{s}", "*").replaceFirst("^(https?://[^/]+).*", " $1");
    securityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; form-action"
            + " 'self'; base-uri 'none'; frame-ancestors 'none'; img-src 'self' data:"
            + tileServer;
  }

  public Response render(String template, PageFrame frame, Object view) {
    return render(200, template, frame, view);
  }

  /** Empty unless a browser was asking for a page. */
  public Optional<Response> errorPage(int status, ErrorResponse error) {
    HttpServerRequest http = currentRequest.getCurrent().request();
    boolean browserWantsHtml =
        String.valueOf(http.getHeader("Accept")).startsWith("text/html")
            && http.getHeader("Sec-Fetch-Mode") != null;
    boolean wantsPage =
        browserWantsHtml || BrowserRequestChecks.isPage(currentRequest.getCurrent());
    if (!wantsPage || !http.method().equals(HttpMethod.GET)) {
      return Optional.empty();
    }
    PageFrame frame = PageFrame.of(status == 404 ? "Not found" : "That did not work");
    return Optional.of(render(status, "error", frame, error));
  }

  /** A piece of HTML for a form to show in place. */
  public FormResponse fragment(String template, Object view) {
    return new FormResponse(null, html(template, PageFrame.of(""), view));
  }

  private Response render(int status, String template, PageFrame frame, Object view) {
    return Response.status(status)
        .type("text/html;charset=UTF-8")
        .entity(html(template, frame, view))
        .header("Content-Security-Policy", securityPolicy)
        .header("Cache-Control", "no-store")
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "strict-origin-when-cross-origin")
        .build();
  }

  private String html(String template, PageFrame frame, Object view) {
    RoutingContext request = currentRequest.getCurrent();
    return requireNonNull(templates.getTemplate("console/" + template + ".html"))
        .data("site", site, "frame", frame, "view", view)
        .data("home", PageFrame.operationAddress(frame.operation()))
        .data("signedIn", Roles.callerHas(Roles.READ, request))
        .data("mayReport", Roles.callerHas(Roles.REPORT, request))
        .data("mayPlan", Roles.callerHas(Roles.PLAN, request))
        .setAttribute(TemplateInstance.TIMEOUT, 60_000L)
        .render();
  }
}
