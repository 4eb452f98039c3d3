package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.vendplan.domain.job.Refusal;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.table.Limits;

/** The services' REST routes. A request rides out a service that is starting again. */
final class Api {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();
  private final String url;
  private volatile boolean reached;

  Api(String url) {
    this.url = url;
  }

  <T> T get(String path, Class<T> type) throws IOException, InterruptedException {
    return parse(send(request(path).build()), type);
  }

  static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  <T> T put(String path, Object body, Class<T> type) throws IOException, InterruptedException {
    return parse(
        send(
            request(path)
                .header("Content-Type", "application/json")
                .PUT(HttpRequest.BodyPublishers.ofString(Json.write(body)))
                .build()),
        type);
  }

  InputStream download(String path) throws IOException, InterruptedException {
    return send(request(path).build());
  }

  <T> T post(String path, Object body, Class<T> type) throws IOException, InterruptedException {
    return parse(
        send(
            request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))
                .build()),
        type);
  }

  <T> T upload(String path, Path file, Class<T> type) throws IOException, InterruptedException {
    if (Files.size(file) > Limits.PACKED_BYTES) {
      throw new BadInputException(
          Problem.of("the input has more than the limit of 1 GB for an upload"));
    }
    return parse(
        send(
            request(path)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofFile(file))
                .build()),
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

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(30));
  }

  private InputStream send(HttpRequest request) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      HttpResponse<InputStream> response;
      try {
        response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
      } catch (IOException e) {
        throw new IOException(
            reached
                ? "the server at " + url + " has stopped answering"
                : "no server answers at " + url,
            e);
      }
      int status = response.statusCode();
      if (status / 100 == 2) {
        reached = true;
        return response.body();
      }
      Refusal refusal = refusal(response);
      // A network that was just stored may still be on its way to another service.
      boolean passing =
          (status >= 502 && status <= 504)
              || (status == 404
                  && reached
                  && request.method().equals("POST")
                  && refusal.message().startsWith("there is no network"));
      refuseIfTheUsers(status, refusal);
      if (!passing || System.nanoTime() - deadline > 0) {
        throw new IOException(request.uri() + " answered " + status + ": " + refusal.message());
      }
      Thread.sleep(500);
    }
  }

  private static void refuseIfTheUsers(int status, Refusal refusal) {
    if (status == 400 && !refusal.problems().isEmpty()) {
      throw new BadInputException(refusal.problems());
    } else if (status == 404 && refusal.message().startsWith("there is no operation")) {
      throw new BadInputException(Problem.of(refusal.message()));
    } else if (status == 413) {
      throw new BadInputException(Problem.of("the file is larger than the server takes"));
    }
  }

  private static Refusal refusal(HttpResponse<InputStream> response) {
    try {
      Refusal refusal = parse(response.body(), Refusal.class);
      return new Refusal(requireNonNull(refusal.message()), requireNonNull(refusal.problems()));
    } catch (IOException | RuntimeException notOurs) {
      return new Refusal("no cause was given; the server's log may have it", List.of());
    }
  }

  private static <T> T parse(InputStream body, Class<T> type) throws IOException {
    try (body) {
      return Json.MAPPER.readValue(body, type);
    }
  }
}
