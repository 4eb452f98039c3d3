package org.vendplan.cli.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Flattens an OpenAPI or AsyncAPI document into facts, such as {@code info version: 1}. */
final class ApiDescription {
  /** Prose may be reworded, and the versions of the two standards come with the libraries. */
  private static final Set<String> FREE_TEXTS =
      Set.of("summary", "description", "openapi", "asyncapi");

  private ApiDescription() {}

  static List<String> facts(JsonNode document) {
    List<String> facts = new ArrayList<>();
    collect("", document, facts);
    return facts;
  }

  private static void collect(String path, JsonNode node, List<String> facts) {
    if (node.isValueNode()) {
      facts.add(path.strip() + ": " + node.asText());
    } else if (node.isArray()) {
      // Items go by name and not by position, so that one may be added anywhere.
      for (JsonNode item : node) {
        collect(item.has("name") ? path + " " + item.get("name").asText() : path, item, facts);
      }
    } else {
      int before = facts.size();
      for (var field : node.properties()) {
        if (!(field.getValue().isTextual() && FREE_TEXTS.contains(field.getKey()))) {
          collect(path + " " + field.getKey(), field.getValue(), facts);
        }
      }
      // A response's status and a field without a type say something by being there.
      if (facts.size() == before || path.matches(".* responses \\w+")) {
        facts.add(path.strip());
      }
    }
  }
}
