package org.vendplan.runtime.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.formats.json.ContentDigest;

/**
 * The console's styles and scripts, from the jars. Each service has its own, so that its pages need
 * no other.
 */
@Singleton
class ConsoleAssets {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Map<String, String> TYPES =
      Map.of(
          "css",
          "text/css;charset=UTF-8",
          "js",
          "text/javascript;charset=UTF-8",
          "svg",
          "image/svg+xml");

  void serve(
      @Observes Router router, @ConfigProperty(name = "quarkus.application.name") String service)
      throws IOException {
    for (String name :
        List.of(
            "console.css",
            "views.css",
            "console.js",
            "files.js",
            "map.js",
            "icon.svg",
            "leaflet.css",
            "leaflet.js")) {
      String text;
      try (InputStream in =
          requireNonNull(
              ConsoleAssets.class.getResourceAsStream(
                  (name.startsWith("leaflet") ? LEAFLET : "/console/") + name),
              name)) {
        text = new String(in.readAllBytes(), UTF_8);
      }
      String version = '"' + ContentDigest.of(text) + '"';
      router
          .get("/" + service + "/assets/" + name)
          .handler(
              request -> {
                boolean known = version.equals(request.request().getHeader("If-None-Match"));
                request
                    .response()
                    .setStatusCode(known ? 304 : 200)
                    .putHeader("ETag", version)
                    .putHeader("Cache-Control", "no-cache")
                    .putHeader("Content-Type", TYPES.get(name.substring(name.indexOf('.') + 1)))
                    .end(known ? "" : text);
              });
    }
  }
}
