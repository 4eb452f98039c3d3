package org.vendplan.runtime.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.runtime.sample.SampleClient;

@QuarkusTest
class ErrorResponseMapperIT {
  @TestHTTPResource URI service;

  @ParameterizedTest
  @CsvSource({
    "missing, 404, there is no such thing,",
    "conflict, 409, it has changed,",
    "busy, 429, '2 jobs are running, which is the limit; try again later', 5",
    "outage, 503, the database is unavailable; try again, 5"
  })
  void eachExceptionHasItsStatus(String kind, int status, String message, String retryAfter)
      throws Exception {
    var response = new SampleClient(service, "read").get("/sample/v1/fail/" + kind);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).isEqualTo("{\"message\":\"" + message + "\",\"problems\":[]}");
    assertThat(response.headers().firstValue("Retry-After").orElse(null)).isEqualTo(retryAfter);
  }

  @Test
  void aMissingPageIsAnsweredInHtml() throws Exception {
    var response = new SampleClient(service, "read").get("/sample/console/made-up");

    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.body()).contains("<h1>Not found</h1>", "Sign out");
  }
}
