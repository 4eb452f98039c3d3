package org.vendplan.runtime.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.formats.json.ContentDigest;

/** Serves the console's styles and scripts, in each service, so that its pages need no other. */
@Singleton
class ConsoleAssets {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Map<String, List<String>> FILES_BY_TYPE =
      Map.of(
          "text/css;charset=UTF-8", List.of("console.css", "views.css", "leaflet.css"),
          "text/javascript;charset=UTF-8",
              List.of("console.js", "files.js", "map.js", "leaflet.js"),
          "image/svg+xml", List.of("icon.svg"));

  void addRoutes(
      @Observes Router router, @ConfigProperty(name = "quarkus.application.name") String service)
      throws IOException {
    for (String type : FILES_BY_TYPE.keySet()) {
      for (String name : FILES_BY_TYPE.get(type)) {
        router.get("/" + service + "/assets/" + name).handler(serve(name, type));
      }
    }
  }

  private static Handler<RoutingContext> serve(String name, String type) throws IOException {
    String resource = (name.startsWith("leaflet") ? LEAFLET : "/console/") + name;
    try (InputStream in = requireNonNull(ConsoleAssets.class.getResourceAsStream(resource), name)) {
      var text = new String(in.readAllBytes(), UTF_8);
      String etag = '"' + ContentDigest.of(text) + '"';
      return request -> {
        boolean unchanged = etag.equals(request.request().getHeader("If-None-Match"));
        request.response().putHeader("ETag", etag).putHeader("Cache-Control", "no-cache");
        request.response().putHeader("Content-Type", type).setStatusCode(unchanged ? 304 : 200);
        request.end(unchanged ? "" : text);
      };
    }
  }
}
