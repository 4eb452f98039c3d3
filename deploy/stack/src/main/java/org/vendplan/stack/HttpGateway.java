package org.vendplan.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.api.LocalOriginCheck;
import org.vendplan.formats.json.Json;

/**
 * One loopback address in front of the services. The first part of a path names the service, and
 * any other path goes to allocation.
 */
final class HttpGateway implements AutoCloseable {
  private static final Pattern UNFORWARDED_HEADERS =
      Pattern.compile(
          "(?i)connection|content-length|date|expect|host|http2-settings|origin"
              + "|transfer-encoding|upgrade");

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, List<String>> replicaUrlsByService;

  HttpGateway(int port, Map<String, List<String>> replicaUrlsByService) throws IOException {
    this.replicaUrlsByService = replicaUrlsByService;
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(Loopback.address(port), 0);
    server.createContext("/", this::route);
    server.setExecutor(threads);
    server.start();
  }

  String url() {
    return Loopback.url(server.getAddress().getPort());
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  /** An exception skips the close, so that the client cannot take a cut-off body for complete. */
  private void route(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    String path = exchange.getRequestURI().getRawPath();
    String name = path.replaceFirst("(?s)^/([^/]*).*", "$1");
    var replicas = replicaUrlsByService.getOrDefault(name, replicaUrlsByService.get("allocation"));
    if (!LocalOriginCheck.isLocal(headers.getFirst("Host"), headers.getFirst("Origin"))) {
      refuse(exchange, 403, "the local stack answers only to its own loopback address");
    } else if (replicas != null) {
      // A service's health, metrics and OpenAPI are at its root.
      String inner = path.startsWith("/" + name + "/q/") ? path.substring(name.length() + 1) : path;
      String query = exchange.getRequestURI().getRawQuery();
      String replica = replicas.get(ThreadLocalRandom.current().nextInt(replicas.size()));
      forward(exchange, URI.create(replica + inner + (query == null ? "" : "?" + query)));
    } else {
      refuse(exchange, 404, "there is no such route");
    }
    exchange.close();
  }

  private static void forward(HttpExchange exchange, URI target) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    String method = exchange.getRequestMethod();
    boolean hasBody =
        headers.containsKey("Transfer-Encoding")
            || !requireNonNullElse(headers.getFirst("Content-Length"), "0").equals("0");
    var requestBody =
        hasBody ? BodyPublishers.ofInputStream(exchange::getRequestBody) : BodyPublishers.noBody();
    HttpRequest.Builder request = HttpRequest.newBuilder(target).method(method, requestBody);
    copyHeaders(headers, request::header);
    HttpResponse<InputStream> response;
    try {
      response = Loopback.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (IOException | InterruptedException e) {
      if (String.valueOf(headers.getFirst("Accept")).startsWith("text/html")) {
        exchange.getResponseHeaders().set("Refresh", "2");
        String notice = "vendplan is starting again. This page will reload.";
        respond(exchange, 503, "text/plain; charset=utf-8", notice);
      } else {
        refuse(exchange, 503, "the service does not answer; try again");
      }
      return;
    }
    try (InputStream body = response.body()) {
      copyHeaders(response.headers().map(), exchange.getResponseHeaders()::add);
      int status = response.statusCode();
      boolean empty = status == 204 || status == 304 || method.equals("HEAD");
      exchange.sendResponseHeaders(status, empty ? -1 : 0);
      body.transferTo(exchange.getResponseBody());
    }
  }

  private static void copyHeaders(Map<String, List<String>> from, BiConsumer<String, String> to) {
    for (var header : from.entrySet()) {
      if (!UNFORWARDED_HEADERS.matcher(header.getKey()).matches()) {
        header.getValue().forEach(value -> to.accept(header.getKey(), value));
      }
    }
  }

  private static void refuse(HttpExchange exchange, int status, String message) throws IOException {
    respond(
        exchange, status, "application/json", Json.write(new ErrorResponse(message, List.of())));
  }

  private static void respond(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }
}
