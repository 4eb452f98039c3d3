package org.vendplan.runtime.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.runtime.sample.SampleClient;

@QuarkusTest
class AccessGateIT {
  @TestHTTPResource URI service;

  @ParameterizedTest
  @CsvSource({
    "guess, GET, /sample/v1/read, 401",
    "read, GET, /sample/v1/read, 204",
    "plan, GET, /sample/v1/read, 204",
    "read, POST, /sample/v1/report, 403",
    "report, POST, /sample/v1/report, 204",
    "report, POST, /sample/v1/plan, 403",
    "plan, POST, /sample/v1/plan, 204"
  })
  void aRoleIncludesTheWeakerOnes(String role, String method, String path, int status)
      throws Exception {
    var response = new SampleClient(service, role).send(method, path, "application/json");

    assertThat(response.statusCode()).isEqualTo(status);
  }

  @Test
  void anEndpointThatNamesNoRoleIsRefusedToEverybody() throws Exception {
    var response =
        new SampleClient(service, "plan")
            .send("POST", "/sample/v1/unannotated", "application/json");

    assertThat(response.statusCode()).isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource({
    "POST, /made-up",
    "DELETE, /sample/v1/read",
    "OPTIONS, /sample/v1/read",
    "POST, /q/metrics"
  })
  void aChangeThatMatchesNoEndpointNeedsTheStrongestRole(String method, String path)
      throws Exception {
    var response = new SampleClient(service, "report").send(method, path, "application/json");

    assertThat(response.statusCode()).isEqualTo(403);
    assertThat(response.body()).contains("this needs the role 'plan', and the token has 'report'");
  }

  @Test
  void theRoleIsCheckedBeforeTheContentType() throws Exception {
    var tooWeak = new SampleClient(service, "read").send("POST", "/sample/v1/report", "text/plain");
    var allowed =
        new SampleClient(service, "report").send("POST", "/sample/v1/report", "text/plain");

    assertThat(tooWeak.body()).contains("this needs the role 'report', and the token has 'read'");
    assertThat(allowed.statusCode()).isEqualTo(415);
  }

  @Test
  void refusesALargeRequestBeforeItsBodyArrives() throws Exception {
    String headers =
        String.join(
            "\r\n",
            "POST /sample/v1/plan HTTP/1.1",
            "Host: localhost",
            "Authorization: Bearer token-that-may-read",
            "Content-Type: application/json",
            "Content-Length: 1000000000",
            "",
            "");
    try (var socket = new Socket(service.getHost(), service.getPort())) {
      socket.setSoTimeout(60_000);

      socket.getOutputStream().write(headers.getBytes(UTF_8));

      assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 403");
    }
  }
}
