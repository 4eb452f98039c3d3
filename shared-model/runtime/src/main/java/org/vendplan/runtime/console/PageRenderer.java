package org.vendplan.runtime.console;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.runtime.access.Role;

/**
 * Renders a service's pages in the shared layout, under a policy that lets them load only their own
 * files.
 */
@Singleton
public class PageRenderer {
  private static final Pattern PAGE = Pattern.compile("/|/sign-.*|/[a-z]+/console/.*");

  private final Engine templates;
  private final CurrentVertxRequest current;
  private final SiteSettings site;
  private final String policy;

  /** What holds for all pages. The tiles' address is empty where none is configured. */
  public record SiteSettings(String assets, boolean local, String tiles, String credit) {}

  PageRenderer(
      Engine templates,
      CurrentVertxRequest current,
      @ConfigProperty(name = "quarkus.application.name") String service,
      @ConfigProperty(name = "vendplan.local", defaultValue = "false") boolean local,
      @ConfigProperty(name = "vendplan.map.tiles") Optional<String> tiles,
      @ConfigProperty(name = "vendplan.map.credit") Optional<String> credit) {
    this.templates = templates;
    this.current = current;
    site = new SiteSettings("/" + service + "/assets", local, tiles.orElse(""), credit.orElse(""));
    String tileServer = site.tiles.replace("{s}", "*").replaceFirst("^(https?://[^/]+).*", " $1");
    policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; form-action"
            + " 'self'; base-uri 'none'; frame-ancestors 'none'; img-src 'self' data:"
            + tileServer;
  }

  public static boolean isPage(RoutingContext request) {
    return PAGE.matcher(request.normalizedPath()).matches();
  }

  public Response render(String template, PageFrame frame, Object view) {
    return render(200, template, frame, view);
  }

  /** Empty unless a browser was asking for a page. */
  public Optional<Response> error(int status, ErrorResponse refusal) {
    RoutingContext request = current.getCurrent();
    boolean browsing =
        request.request().method().name().equals("GET")
            && (isPage(request)
                || (String.valueOf(request.request().getHeader("Accept")).startsWith("text/html")
                    && request.request().getHeader("Sec-Fetch-Mode") != null));
    return browsing
        ? Optional.of(
            render(
                status,
                "error",
                PageFrame.of(status == 404 ? "Not found" : "That did not work"),
                refusal))
        : Optional.empty();
  }

  /** For a form to show. */
  public FormResponse fragment(String template, Object view) {
    return new FormResponse(null, html(template, PageFrame.of(""), view));
  }

  private Response render(int status, String template, PageFrame frame, Object view) {
    return Response.status(status)
        .type("text/html;charset=UTF-8")
        .entity(html(template, frame, view))
        .header("Content-Security-Policy", policy)
        .header("Cache-Control", "no-store")
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "strict-origin-when-cross-origin")
        .build();
  }

  private String html(String template, PageFrame frame, Object view) {
    Optional<Role> role = Role.of(current.getCurrent());
    return requireNonNull(templates.getTemplate("console/" + template + ".html"))
        .data(
            "site",
            site,
            "frame",
            frame,
            "view",
            view,
            "home",
            PageFrame.operationAddress(frame.operation()))
        .data("role", role.map(Role::toString).orElse(""))
        .data("mayPlan", role.filter(own -> own.includes(Role.PLAN)).isPresent())
        .data("mayReport", role.filter(own -> own.includes(Role.REPORT)).isPresent())
        .setAttribute(TemplateInstance.TIMEOUT, 60_000L)
        .render();
  }
}
