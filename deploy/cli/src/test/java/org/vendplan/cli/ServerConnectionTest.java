package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ServerConnectionTest {
  private static String job(String state, String failure) {
    return """
    {"id": "7", "state": "%s", "stage": "planning", "warnings": [], "failure": %s}
    """
        .formatted(state, failure);
  }

  @Test
  void closingCancelsAnUnfinishedJob() throws Exception {
    try (var server = new StubServer()) {
      server.willRespond(202, job("running", null));

      try (var connection = new ServerConnection(server.url(), null)) {
        connection.startJob("/runs", Map.of());
      }

      assertThat(server.requests).containsExactly("POST /runs", "POST /runs/7/cancel");
    }
  }

  @Test
  void aFailedJobThrowsItsCauseAndIsNotCancelled() throws Exception {
    try (var server = new StubServer()) {
      server.willRespond(202, job("running", null));
      server.willRespond(200, job("failed", "\"no van fits\""));

      try (var connection = new ServerConnection(server.url(), null)) {
        String job = connection.startJob("/runs", Map.of());
        assertThatThrownBy(() -> connection.await(job, status -> {})).hasMessage("no van fits");
      }

      assertThat(server.requests).containsExactly("POST /runs", "GET /runs/7");
    }
  }
}
