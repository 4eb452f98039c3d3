package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.Json;
import org.yaml.snakeyaml.Yaml;

/** The files under deploy, against their makers' schemas and tools. */
class DeployFilesIT {
  private static final ObjectMapper STRICT =
      new ObjectMapper()
          .setAnnotationIntrospector(
              new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                  return false;
                }
              });

  @TempDir Path folder;

  private static Overlay overlay(String name) throws Exception {
    Tools.need("kubectl");
    return Overlay.build(Tools.ROOT.resolve("deploy/kubernetes/" + name));
  }

  private Shell.Result check(String manifests, String dashboard) throws Exception {
    Tools.need(
        Files.isDirectory(Tools.ROOT.resolve("deploy/checks/node_modules")),
        "'npm ci' has not been run in deploy/checks");
    return Tools.run(
        Map.of(),
        "node",
        "deploy/checks/check.mjs",
        Files.writeString(folder.resolve("built.yaml"), manifests).toString(),
        Files.writeString(folder.resolve("business.json"), dashboard).toString(),
        "deploy/grafana/services.json");
  }

  @Test
  void overlaysAndDashboardsFitTheirSchemasAndAMisspeltFieldDoesNot() throws Exception {
    String manifests = overlay("own").yaml() + "---\n" + overlay("operators").yaml();
    String dashboard = Files.readString(Tools.ROOT.resolve("deploy/grafana/business.json"));
    assertThat(check(manifests, dashboard)).isEqualTo(new Shell.Result(0, "", ""));
    Shell.Result misspelt =
        check(
            manifests
                .replace("livenessProbe", "livenesProbe")
                .replace("maxReplicaCount", "maxReplicas"),
            dashboard.replace("gridPos", "gridPosition").replace("graphMode", "graphModus"));
    assertThat(misspelt.status()).isEqualTo(1);
    assertThat(misspelt.out())
        .contains("livenesProbe", "maxReplicas", "gridPosition", "graphModus");
  }

  @Test
  void strimzisResourcesFitItsModelsAndCoverEveryTopic() throws Exception {
    Overlay overlay = overlay("operators");
    for (Class<?> kind :
        List.of(Kafka.class, KafkaNodePool.class, KafkaUser.class, KafkaTopic.class)) {
      assertThat(overlay.all(kind.getSimpleName()))
          .isNotEmpty()
          .allSatisfy(object -> STRICT.treeToValue(object, kind));
    }
    assertThatThrownBy(() -> STRICT.readValue("{\"spec\":{\"partitons\":1}}", KafkaTopic.class))
        .isInstanceOf(UnrecognizedPropertyException.class);
    assertThat(overlay.all("KafkaTopic").map(topic -> topic.at("/metadata/name").asText()))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Topic.values()).map(Topic::toString).toList());
  }

  @Test
  void alertsFireWhenTheyShould() throws Exception {
    Tools.need("promtool");
    assertThat(Tools.succeed("promtool", "test", "rules", "deploy/prometheus/alerts.test.yml"))
        .contains("SUCCESS");
    assertThat(
            Tools.succeed(
                "promtool", "check", "config", "--syntax-only", "deploy/compose/prometheus.yml"))
        .contains("SUCCESS");
  }

  @Test
  void composeMountsAndBuildsFilesThatExistAndPublishesOnlyOnLoopback() throws Exception {
    Path compose = Tools.ROOT.resolve("deploy/compose");
    JsonNode services =
        Json.MAPPER
            .valueToTree(new Yaml().load(Files.readString(compose.resolve("compose.yaml"))))
            .get("services");
    assertThat(
            services.findValues("volumes").stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asText)
                .filter(mount -> mount.startsWith(".")))
        .isNotEmpty()
        .allSatisfy(mount -> assertThat(compose.resolve(mount.split(":")[0])).exists());
    assertThat(services.findValues("build"))
        .hasSize(3)
        .allSatisfy(
            build ->
                assertThat(
                        compose
                            .resolve(build.get("context").asText())
                            .resolve(build.get("dockerfile").asText()))
                    .exists());
    assertThat(services.findValues("ports").stream().flatMap(JsonNode::valueStream))
        .isNotEmpty()
        .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
  }
}
