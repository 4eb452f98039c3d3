package org.vendplan.cli.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.formats.json.Json;
import org.yaml.snakeyaml.Yaml;

/** The Kubernetes objects that Kustomize builds from an overlay. */
record KustomizeOverlay(String yaml, List<JsonNode> objects) {
  static KustomizeOverlay build(Path folder) throws Exception {
    String yaml = ExternalTools.succeed("kubectl", "kustomize", folder.toString());
    List<JsonNode> objects = new ArrayList<>();
    new Yaml().loadAll(yaml).forEach(object -> objects.add(Json.MAPPER.valueToTree(object)));
    return new KustomizeOverlay(yaml, objects);
  }

  Stream<JsonNode> all(String kind) {
    return objects.stream().filter(object -> object.get("kind").asText().equals(kind));
  }

  JsonNode named(String kind, String name) {
    return all(kind)
        .filter(object -> object.at("/metadata/name").asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("there is no " + kind + " " + name));
  }

  /** A pod's environment variables. Its mounted certificates are written below {@code root}. */
  Map<String, String> environment(String service, String pod, Path root) throws IOException {
    JsonNode spec = named("Deployment", "vendplan-" + service).at("/spec/template/spec");
    Map<String, String> variables = new TreeMap<>();
    for (JsonNode source : spec.at("/containers/0/envFrom")) {
      variables.putAll(
          source.has("secretRef")
              ? data("Secret", source.at("/secretRef/name"))
              : data("ConfigMap", source.at("/configMapRef/name")));
    }
    for (JsonNode variable : spec.at("/containers/0/env")) {
      JsonNode secret = variable.at("/valueFrom/secretKeyRef");
      String value =
          variable.has("value")
              ? Pattern.compile("\\$\\((\\w+)\\)")
                  .matcher(variable.get("value").asText())
                  .replaceAll(name -> variables.get(name.group(1)))
              : secret.isMissingNode()
                  ? pod
                  : data("Secret", secret.get("name")).get(secret.get("key").asText());
      variables.put(variable.get("name").asText(), value);
    }
    for (JsonNode source : spec.findPath("projected").get("sources")) {
      JsonNode item = source.at("/secret/items/0");
      Files.writeString(
          Files.createDirectories(root.resolve("trust")).resolve(item.get("path").asText()),
          data("Secret", source.at("/secret/name")).get(item.get("key").asText()));
    }
    variables.replaceAll((name, value) -> value.startsWith("/trust/") ? root + value : value);
    return variables;
  }

  private Map<String, String> data(String kind, JsonNode name) {
    Map<String, String> data = new TreeMap<>();
    named(kind, name.asText())
        .get("data")
        .properties()
        .forEach(
            entry ->
                data.put(
                    entry.getKey(),
                    kind.equals("Secret")
                        ? new String(
                            Base64.getMimeDecoder().decode(entry.getValue().asText()), UTF_8)
                        : entry.getValue().asText()));
    return data;
  }
}
