package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.LocalStackHandle;

/** The services' REST routes. A request rides out a service that is starting again, or is full. */
final class RetryingRestClient {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();
  private final String url;
  private volatile boolean reached;

  private final @Nullable LocalStackHandle stack;
  private final @Nullable String token = token();

  /** Reads a whole answer. It may be called again, with the answer from its start. */
  interface BodyReader<T> {
    T read(InputStream body) throws IOException;
  }

  RetryingRestClient(String url, @Nullable LocalStackHandle stack) {
    this.url = url;
    this.stack = stack;
  }

  <T> T get(String path, Class<T> type) throws IOException, InterruptedException {
    return send(request(path).build(), type);
  }

  static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  <T> T put(String path, Object body, Class<T> type) throws IOException, InterruptedException {
    return send(json(path, "PUT", body), type);
  }

  /**
   * Fetches all of it before the reader sees any, so that a broken answer leaves no half of a
   * result.
   */
  InputStream download(String path) throws IOException, InterruptedException {
    Path file = Files.createTempFile("vendplan", "");
    file.toFile().deleteOnExit();
    send(
        request(path).build(), body -> Files.copy(body, file, StandardCopyOption.REPLACE_EXISTING));
    return new BufferedInputStream(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE));
  }

  <T> T post(String path, Object body, Class<T> type) throws IOException, InterruptedException {
    return send(json(path, "POST", body), type);
  }

  <T> T upload(String path, Path file, Class<T> type) throws IOException, InterruptedException {
    if (Files.size(file) > InputLimits.PACKED_BYTES) {
      throw new BadInputException(
          InputProblem.of("the input has more than the limit of 1 GB for an upload"));
    }
    return send(
        request(path)
            .header("Content-Type", "application/octet-stream")
            .POST(HttpRequest.BodyPublishers.ofFile(file))
            .build(),
        type);
  }

  /** Tries once and briefly, since the user is waiting to leave. */
  void cancel(String job) {
    try {
      http.send(
          request(job + "/cancel")
              .timeout(Duration.ofSeconds(3))
              .POST(HttpRequest.BodyPublishers.noBody())
              .build(),
          HttpResponse.BodyHandlers.discarding());
    } catch (IOException | InterruptedException e) {
      Terminal.warn(List.of("the job could not be cancelled: " + url + job));
    }
  }

  private static @Nullable String token() {
    String token = System.getenv().getOrDefault("VENDPLAN_TOKEN", "").strip();
    if (!token.matches("\\p{Graph}*")) {
      throw new BadInputException(
          InputProblem.of("VENDPLAN_TOKEN has a space, or a character that no token has"));
    }
    return token.isEmpty() ? null : token;
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(30));
    return token == null ? request : request.header("Authorization", "Bearer " + token);
  }

  private HttpRequest json(String path, String method, Object body) {
    return request(path)
        .header("Content-Type", "application/json")
        .method(method, HttpRequest.BodyPublishers.ofString(Json.write(body)))
        .build();
  }

  private <T> T send(HttpRequest request, Class<T> type) throws IOException, InterruptedException {
    String text = send(request, body -> new String(body.readAllBytes(), UTF_8));
    return Json.MAPPER.readValue(text, type);
  }

  private <T> T send(HttpRequest request, BodyReader<T> reader)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      int status;
      ErrorResponse refusal;
      try {
        HttpResponse<InputStream> response =
            http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        status = response.statusCode();
        try (InputStream body = response.body()) {
          if (status / 100 == 2) {
            reached = true;
            return reader.read(body);
          }
          refusal = refusal(body);
        }
      } catch (IOException e) {
        if (!reached
            || System.nanoTime() - deadline > 0
            || (stack != null && !stack.isSupervised())) {
          throw new IOException(
              reached
                  ? "the server at " + url + " has stopped answering"
                  : "no server answers at " + url,
              e);
        }
        Thread.sleep(500);
        continue;
      }
      refuseIfTheUsers(status, refusal);
      if (!passes(request, status, refusal) || System.nanoTime() - deadline > 0) {
        throw new IOException(
            request.uri()
                + " answered "
                + status
                + ": "
                + refusal.message()
                + (status == 401 ? "; set VENDPLAN_TOKEN" : ""));
      }
      Thread.sleep(500);
    }
  }

  /** A network that was just stored may still be on its way to another service. */
  private boolean passes(HttpRequest request, int status, ErrorResponse refusal) {
    return status == 429
        || (status >= 502 && status <= 504)
        || (status == 404
            && reached
            && request.method().equals("POST")
            && refusal.message().startsWith("there is no network"));
  }

  private static void refuseIfTheUsers(int status, ErrorResponse refusal) {
    if (status == 400 && !refusal.problems().isEmpty()) {
      throw new BadInputException(refusal.problems());
    } else if (status == 404 && refusal.message().startsWith("there is no operation")) {
      throw new BadInputException(InputProblem.of(refusal.message()));
    } else if (status == 413) {
      throw new BadInputException(InputProblem.of("the file is larger than the server takes"));
    }
  }

  private static ErrorResponse refusal(InputStream body) {
    try {
      ErrorResponse refusal = Json.MAPPER.readValue(body, ErrorResponse.class);
      return new ErrorResponse(
          requireNonNull(refusal.message()), requireNonNull(refusal.problems()));
    } catch (IOException | RuntimeException notOurs) {
      return new ErrorResponse("no cause was given; the server's log may have it", List.of());
    }
  }
}
