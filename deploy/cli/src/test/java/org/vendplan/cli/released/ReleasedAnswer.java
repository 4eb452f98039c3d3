package org.vendplan.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** Compares a route's answer with what a release answered. An object may have gained fields. */
final class ReleasedAnswer {
  private ReleasedAnswer() {}

  /** A released answer that is a text stands for a body that is not JSON. */
  static void assertStillHolds(String route, JsonNode released, String body) throws IOException {
    if (released.isTextual()) {
      assertThat(body).as(route).isEqualTo(released.asText());
    } else {
      assertContains(route, new ObjectMapper().readTree(body), released);
    }
  }

  private static void assertContains(String path, JsonNode present, JsonNode released) {
    if (released.isObject()) {
      for (var field : released.properties()) {
        assertContains(path + "." + field.getKey(), present.path(field.getKey()), field.getValue());
      }
    } else if (released.isArray()) {
      assertThat(present.size()).as("the length of %s", path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertContains(path + "[" + i + "]", present.get(i), released.get(i));
      }
    } else {
      assertThat(present.toString()).as(path).isEqualTo(released.toString());
    }
  }
}
