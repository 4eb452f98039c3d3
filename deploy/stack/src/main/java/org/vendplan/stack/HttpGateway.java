package org.vendplan.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.api.LocalOriginCheck;
import org.vendplan.formats.json.Json;

/**
 * One loopback address in front of the services, which routes by the first part of the path, and
 * gives the rest to allocation.
 */
final class HttpGateway implements AutoCloseable {
  private static final Set<String> OWN_HEADERS =
      Set.of(
          "connection",
          "content-length",
          "date",
          "expect",
          "host",
          "http2-settings",
          "origin",
          "transfer-encoding",
          "upgrade");

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, List<String>> services;

  /** Takes the addresses of each service's replicas by its name. */
  HttpGateway(int port, Map<String, List<String>> services) throws IOException {
    this.services = services;
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(Loopback.address(port), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  String url() {
    return "http://" + Loopback.HOST + ":" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  /**
   * An exception leaves the exchange open, so the client sees a broken answer and not a short one.
   */
  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    String name = path.replaceFirst("(?s)^/([^/]*).*", "$1");
    List<String> replicas = services.getOrDefault(name, services.get("allocation"));
    if (!LocalOriginCheck.isLocal(
        exchange.getRequestHeaders().getFirst("Host"),
        exchange.getRequestHeaders().getFirst("Origin"))) {
      refuse(exchange, 403, "the local stack answers only to its own loopback address");
    } else if (replicas != null) {
      // A service's health, metrics and OpenAPI are at its root.
      String inner = path.startsWith("/" + name + "/q/") ? path.substring(name.length() + 1) : path;
      String query = exchange.getRequestURI().getRawQuery();
      String service = replicas.get(ThreadLocalRandom.current().nextInt(replicas.size()));
      forward(exchange, URI.create(service + inner + (query == null ? "" : "?" + query)));
    } else {
      refuse(exchange, 404, "there is no such route");
    }
    exchange.close();
  }

  private static void forward(HttpExchange exchange, URI target) throws IOException {
    boolean hasBody =
        exchange.getRequestHeaders().containsKey("Transfer-Encoding")
            || !requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Length"), "0")
                .equals("0");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(target)
            .method(
                exchange.getRequestMethod(),
                hasBody
                    ? HttpRequest.BodyPublishers.ofInputStream(exchange::getRequestBody)
                    : HttpRequest.BodyPublishers.noBody());
    copy(exchange.getRequestHeaders(), request::header);
    HttpResponse<InputStream> response;
    try {
      response = Loopback.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (IOException | InterruptedException e) {
      if (String.valueOf(exchange.getRequestHeaders().getFirst("Accept")).startsWith("text/html")) {
        exchange.getResponseHeaders().set("Refresh", "2");
        send(
            exchange,
            503,
            "text/plain; charset=utf-8",
            "vendplan is starting again. This page will reload.".getBytes(UTF_8));
      } else {
        refuse(exchange, 503, "the service does not answer; try again");
      }
      return;
    }
    try (InputStream body = response.body()) {
      copy(response.headers().map(), exchange.getResponseHeaders()::add);
      boolean empty =
          response.statusCode() == 204
              || response.statusCode() == 304
              || exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(response.statusCode(), empty ? -1 : 0);
      body.transferTo(exchange.getResponseBody());
    }
  }

  private static void copy(Map<String, List<String>> headers, BiConsumer<String, String> target) {
    headers.forEach(
        (name, values) -> {
          if (!OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
            values.forEach(value -> target.accept(name, value));
          }
        });
  }

  private static void refuse(HttpExchange exchange, int status, String message) throws IOException {
    send(
        exchange,
        status,
        "application/json",
        Json.write(new ErrorResponse(message, List.of())).getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }
}
