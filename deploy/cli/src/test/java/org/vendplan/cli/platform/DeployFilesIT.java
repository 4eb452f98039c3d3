package org.vendplan.cli.platform;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.cli.support.ProcessResult;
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

  private static KustomizeOverlay overlay(String name) throws Exception {
    ExternalTools.need("kubectl");
    return KustomizeOverlay.build(ExternalTools.ROOT.resolve("deploy/kubernetes/" + name));
  }

  private ProcessResult check(String manifests, String dashboard) throws Exception {
    ExternalTools.need(
        Files.isDirectory(ExternalTools.ROOT.resolve("deploy/checks/node_modules")),
        "'npm ci' has not been run in deploy/checks");
    return ExternalTools.run(
        Map.of(),
        "node",
        "deploy/checks/check.mjs",
        Files.writeString(folder.resolve("built.yaml"), manifests).toString(),
        Files.writeString(folder.resolve("business.json"), dashboard).toString(),
        "deploy/grafana/services.json");
  }

  private static String allManifests() throws Exception {
    return overlay("own").yaml() + "---\n" + overlay("operators").yaml();
  }

  private static String businessDashboard() throws Exception {
    return Files.readString(ExternalTools.ROOT.resolve("deploy/grafana/business.json"));
  }

  @Test
  void overlaysAndDashboardsFitTheirSchemas() throws Exception {
    assertThat(check(allManifests(), businessDashboard())).isEqualTo(new ProcessResult(0, "", ""));
  }

  @Test
  void aMisspeltFieldFailsTheSchemaCheck() throws Exception {
    ProcessResult misspelt =
        check(
            allManifests()
                .replace("livenessProbe", "livenesProbe")
                .replace("maxReplicaCount", "maxReplicas"),
            businessDashboard()
                .replace("gridPos", "gridPosition")
                .replace("graphMode", "graphModus"));
    assertThat(misspelt.status()).isEqualTo(1);
    assertThat(misspelt.out())
        .contains("livenesProbe", "maxReplicas", "gridPosition", "graphModus");
  }

  @Test
  void strimzisResourcesFitItsModels() throws Exception {
    KustomizeOverlay overlay = overlay("operators");
    for (Class<?> kind :
        List.of(Kafka.class, KafkaNodePool.class, KafkaUser.class, KafkaTopic.class)) {
      assertThat(overlay.all(kind.getSimpleName()))
          .isNotEmpty()
          .allSatisfy(object -> STRICT.treeToValue(object, kind));
    }
    assertThatThrownBy(() -> STRICT.readValue("{\"spec\":{\"partitons\":1}}", KafkaTopic.class))
        .isInstanceOf(UnrecognizedPropertyException.class);
  }

  @Test
  void everyTopicHasAStrimziResource() throws Exception {
    assertThat(
            overlay("operators")
                .all("KafkaTopic")
                .map(topic -> topic.at("/metadata/name").asText()))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Topic.values()).map(Topic::toString).toList());
  }

  @Test
  void alertsFireWhenTheyShould() throws Exception {
    ExternalTools.need("promtool");
    assertThat(
            ExternalTools.succeed("promtool", "test", "rules", "deploy/prometheus/alerts.test.yml"))
        .contains("SUCCESS");
    assertThat(
            ExternalTools.succeed(
                "promtool", "check", "config", "--syntax-only", "deploy/compose/prometheus.yml"))
        .contains("SUCCESS");
  }

  @Test
  void composeMountsAndBuildsFilesThatExistAndPublishesOnlyOnLoopback() throws Exception {
    Path compose = ExternalTools.ROOT.resolve("deploy/compose");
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

  @ParameterizedTest
  @ValueSource(strings = {"own", "operators"})
  void aChangedTokenRestartsThePodsAndPrometheusStillFindsIt(String name) throws Exception {
    String before = secretOfThePods(overlay(name));
    ExternalTools.succeed("cp", "-R", "deploy/kubernetes", folder.toString());
    Path copy = folder.resolve("kubernetes/" + name);
    Files.writeString(copy.resolve("access.env"), "VENDPLAN_TOKENS_READ=another-long-token");

    KustomizeOverlay changed = KustomizeOverlay.build(copy);

    assertThat(secretOfThePods(changed))
        .isNotEqualTo(before)
        .isEqualTo(
            changed
                .named("ServiceMonitor", "vendplan")
                .findPath("credentials")
                .get("name")
                .asText());
    changed
        .all("Cluster")
        .flatMap(cluster -> cluster.findValues("passwordSecret").stream())
        .forEach(secret -> changed.named("Secret", secret.get("name").asText()));
  }

  private static String secretOfThePods(KustomizeOverlay overlay) {
    return overlay
        .named("Deployment", "vendplan-routing")
        .findPath("secretRef")
        .get("name")
        .asText();
  }

  @Test
  void theMostReplicasDuringAnUpdateFitTheDatabasesConnections() throws Exception {
    KustomizeOverlay overlay = overlay("operators");
    int pool =
        overlay
            .all("ConfigMap")
            .findFirst()
            .orElseThrow()
            .at("/data/VENDPLAN_DATABASE_CONNECTIONS")
            .asInt(24);
    int watchAndMigrations = 1 + 3;
    int stillEnding = 1;

    int pods =
        overlay
            .all("ScaledObject")
            .mapToInt(
                scaled ->
                    scaled.at("/spec/maxReplicaCount").asInt()
                        + stillEnding
                        + Integer.parseInt(
                            overlay
                                .named(
                                    "Deployment", scaled.at("/spec/scaleTargetRef/name").asText())
                                .findPath("maxSurge")
                                .asText()))
            .sum();

    int reservedAndReplication = 20;
    assertThat(pods * (pool + watchAndMigrations))
        .isBetween(
            1,
            overlay.named("Cluster", "vendplan-postgres").findPath("max_connections").asInt()
                - reservedAndReplication);
  }
}
