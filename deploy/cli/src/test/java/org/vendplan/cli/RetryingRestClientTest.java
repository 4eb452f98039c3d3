package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.api.ErrorResponse;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.formats.json.Json;

class RetryingRestClientTest {
  private StubServer server;
  private RetryingRestClient rest;

  @BeforeEach
  void start() throws IOException {
    server = new StubServer();
    rest = new RetryingRestClient(server.url(), null);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private static String error(String message) {
    return Json.write(new ErrorResponse(message, List.of()));
  }

  @Test
  void retriesWhileAServiceIsRestarting() throws Exception {
    server.willRespond(503, error("the service does not answer; try again"));
    server.willRespond(200, "7");

    assertThat(rest.get("/runs", Integer.class)).isEqualTo(7);
    assertThat(server.requests).containsExactly("GET /runs", "GET /runs");
  }

  @Test
  void retriesAPostWhoseNetworkIsStillOnItsWay() throws Exception {
    server.willRespond(201, "1");
    server.willRespond(404, error("there is no network abc"));
    server.willRespond(201, "2");
    rest.post("/networks", Map.of(), Integer.class);

    assertThat(rest.post("/runs", Map.of(), Integer.class)).isEqualTo(2);
  }

  @Test
  void aServerErrorIsNotRetried() {
    server.willRespond(500, "<html>");

    assertThatThrownBy(() -> rest.get("/runs", Integer.class))
        .hasMessage(
            server.url() + "/runs answered 500: no cause was given; the server's log may have it");
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aMissingTokenNamesItsVariable() {
    server.willRespond(401, error("this needs a bearer token"));

    assertThatThrownBy(() -> rest.get("/runs", Integer.class))
        .hasMessageEndingWith("401: this needs a bearer token; set VENDPLAN_TOKEN");
  }

  @Test
  void anUnknownOperationIsTheUsersMistake() {
    server.willRespond(404, error("there is no operation 'north'"));

    assertThatThrownBy(() -> rest.get("/operations/north", Integer.class))
        .isInstanceOf(BadInputException.class);
  }
}
