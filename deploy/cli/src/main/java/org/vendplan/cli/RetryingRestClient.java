package org.vendplan.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.LocalStackHandle;

/** Calls the services' REST routes, and retries while a service is restarting or too busy. */
final class RetryingRestClient {
  private static final Duration RETRY_FOR = Duration.ofMinutes(2);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();
  private final String token = System.getenv().getOrDefault("VENDPLAN_TOKEN", "").strip();
  private final String url;
  private final @Nullable LocalStackHandle stack;

  /** Until the server has answered once, a failed connection means a wrong address. */
  private volatile boolean hasAnswered;

  private @Nullable Integer versionRead;

  /** Reads a whole response. After a retry it is called again, with the new body. */
  private interface BodyReader<T> {
    T read(InputStream body) throws IOException;
  }

  RetryingRestClient(String url, @Nullable LocalStackHandle stack) {
    this.url = url;
    this.stack = stack;
    if (!token.matches("\\p{Graph}*")) {
      throw InputChecks.badInput("VENDPLAN_TOKEN has a space, or a character that no token has");
    }
  }

  <T> T get(String path, Class<T> type) throws IOException, InterruptedException {
    return sendForJson(request(path), type);
  }

  <T> T put(String path, Object body, Class<T> type) throws IOException, InterruptedException {
    return sendForJson(jsonRequest("PUT", path, body), type);
  }

  <T> T post(String path, Object body, Class<T> type) throws IOException, InterruptedException {
    return sendForJson(jsonRequest("POST", path, body), type);
  }

  void delete(String path) throws IOException, InterruptedException {
    send(jsonRequest("DELETE", path, Map.of()).build(), InputStream::readAllBytes);
  }

  /** Has later changes refused unless the operation is at this version. Null allows any. */
  void changeOnlyVersion(@Nullable Integer version) {
    versionRead = version;
  }

  <T> T upload(String path, Path file, Class<T> type) throws IOException, InterruptedException {
    if (Files.size(file) > InputLimits.PACKED_BYTES) {
      throw InputChecks.badInput("the input has more than the limit of 1 GB for an upload");
    }
    HttpRequest.Builder request = request(path).header("Content-Type", "application/octet-stream");
    return sendForJson(request.POST(BodyPublishers.ofFile(file)), type);
  }

  /** Fetches into a temporary file, so that a broken download leaves no partial result. */
  Path download(String path) throws IOException, InterruptedException {
    Path file = Files.createTempFile("vendplan", "");
    file.toFile().deleteOnExit();
    send(request(path).build(), body -> Files.copy(body, file, REPLACE_EXISTING));
    return file;
  }

  /** Tries only once and briefly, since the user is waiting for the command to exit. */
  void cancel(String job) {
    HttpRequest.Builder request = request(job + "/cancel").timeout(Duration.ofSeconds(3));
    try {
      http.send(request.POST(BodyPublishers.noBody()).build(), BodyHandlers.discarding());
    } catch (IOException | InterruptedException e) {
      Terminal.warn("the job could not be cancelled: " + url + job);
    }
  }

  private HttpRequest.Builder request(String path) {
    var request = HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(30));
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  private HttpRequest.Builder jsonRequest(String method, String path, Object body) {
    HttpRequest.Builder request = request(path);
    return (versionRead == null ? request : request.header("If-Match", "\"" + versionRead + "\""))
        .header("Content-Type", "application/json")
        .method(method, BodyPublishers.ofString(Json.write(body)));
  }

  private <T> T sendForJson(HttpRequest.Builder request, Class<T> type)
      throws IOException, InterruptedException {
    return Json.MAPPER.readValue(send(request.build(), InputStream::readAllBytes), type);
  }

  private <T> T send(HttpRequest request, BodyReader<T> reader)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + RETRY_FOR.toNanos();
    while (true) {
      IOException failure;
      boolean mayRetry;
      try {
        HttpResponse<InputStream> response = http.send(request, BodyHandlers.ofInputStream());
        int status = response.statusCode();
        try (InputStream body = response.body()) {
          if (status / 100 == 2) {
            hasAnswered = true;
            return reader.read(body);
          }
          ErrorResponse error = readError(body);
          throwIfBadInput(status, error);
          String cause = error.message() + (status == 401 ? "; set VENDPLAN_TOKEN" : "");
          failure = new RefusedRequestException(request.uri(), status, cause);
          mayRetry = isTemporary(request, status, error);
        }
      } catch (IOException e) {
        if (!hasAnswered) {
          throw new IOException("no server answers at " + url, e);
        }
        failure = new IOException("the server at " + url + " has stopped answering", e);
        mayRetry = stack == null || stack.isSupervised();
      }
      if (stack != null) {
        stack.requireFreeSpace();
      }
      if (!mayRetry || System.nanoTime() - deadline > 0) {
        throw failure;
      }
      Thread.sleep(500);
    }
  }

  private boolean isTemporary(HttpRequest request, int status, ErrorResponse error) {
    if (status == 404 && error.message().startsWith("there is no network")) {
      // A network that was just uploaded may still be on its way to the other services.
      return hasAnswered && request.method().equals("POST");
    }
    return status == 429 || (status >= 502 && status <= 504);
  }

  private static void throwIfBadInput(int status, ErrorResponse error) {
    if (status == 400 && !error.problems().isEmpty()) {
      throw new BadInputException(
          error.problems(), Objects.requireNonNullElse(error.warnings(), List.of()));
    } else if (status == 412
        || (status == 404 && error.message().matches("(?s)there is no (operation|upload).*"))) {
      throw InputChecks.badInput(error.message());
    } else if (status == 413) {
      throw InputChecks.badInput("the file is larger than the server takes");
    }
  }

  private static ErrorResponse readError(InputStream body) {
    try {
      ErrorResponse error = Json.MAPPER.readValue(body, ErrorResponse.class);
      return new ErrorResponse(
          requireNonNull(error.message()), requireNonNull(error.problems()), error.warnings());
    } catch (IOException | RuntimeException notFromVendplan) {
      return new ErrorResponse("no cause was given; the server's log may have it", List.of());
    }
  }
}
