package org.vendplan.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HttpGatewayTest {
  private HttpServer service;
  private HttpGateway gateway;

  @BeforeEach
  void start() throws IOException {
    service = HttpServer.create(Loopback.address(0), 0);
    service.createContext(
        "/",
        exchange -> {
          byte[] echo =
              (exchange.getRequestURI()
                      + " "
                      + new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                  .getBytes(UTF_8);
          exchange.sendResponseHeaders(201, echo.length);
          exchange.getResponseBody().write(echo);
          exchange.close();
        });
    service.start();
    gateway =
        new HttpGateway(
            0, Map.of("routing", List.of("http://127.0.0.1:" + service.getAddress().getPort())));
  }

  @AfterEach
  void stop() {
    gateway.close();
    service.stop(0);
  }

  private HttpResponse<String> post(String path, String origin) throws Exception {
    return Loopback.HTTP.send(
        HttpRequest.newBuilder(URI.create(gateway.url() + path))
            .header("Origin", origin)
            .POST(HttpRequest.BodyPublishers.ofString("body"))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void forwardsByTheFirstPartOfThePath() throws Exception {
    assertThat(post("/routing/v1/x?a=b%20c", gateway.url()).body())
        .isEqualTo("/routing/v1/x?a=b%20c body");
    assertThat(post("/routing/q/metrics", gateway.url()).body()).isEqualTo("/q/metrics body");
    assertThat(post("/elsewhere", gateway.url()).statusCode()).isEqualTo(404);
  }

  @Test
  void refusesAnotherSitesPage() throws Exception {
    assertThat(post("/routing/v1/x", "https://example.org").statusCode()).isEqualTo(403);
  }

  @Test
  void saysWhenAServiceIsDown() throws Exception {
    service.stop(0);

    assertThat(post("/routing/v1/x", gateway.url()).statusCode()).isEqualTo(503);
  }
}
