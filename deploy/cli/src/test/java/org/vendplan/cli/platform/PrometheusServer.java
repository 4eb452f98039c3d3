package org.vendplan.cli.platform;

import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.ReplicatedTestStack;

/**
 * A real Prometheus with the configuration of deploy/compose, which scrapes a platform's replicas.
 */
final class PrometheusServer implements AutoCloseable {
  private final String address = "127.0.0.1:" + ReplicatedTestStack.freePort();
  private final Process process;

  PrometheusServer(Path folder, ReplicatedTestStack cluster) throws IOException {
    String config =
        Files.readString(ExternalTools.ROOT.resolve("deploy/compose/prometheus.yml"))
            .replace("5s", "2s")
            .replace(
                "alerts.yml", ExternalTools.ROOT.resolve("deploy/prometheus/alerts.yml").toString())
            .replace(
                "/run/secrets/read-token",
                Files.writeString(folder.resolve("token"), SecuredPlatform.READ).toString());
    for (String service : SecuredPlatform.SERVICES) {
      config =
          config.replace(
              "[\"" + service + ":8080\"]",
              Json.write(cluster.urls(service)).replace("http://", ""));
    }
    process =
        new ProcessBuilder(
                "prometheus",
                "--config.file=" + Files.writeString(folder.resolve("prometheus.yml"), config),
                "--storage.tsdb.path=" + folder.resolve("series"),
                "--web.listen-address=" + address)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("prometheus.log").toFile())
            .start();
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(() -> query("sum(up)").equals(List.of(6.0)));
  }

  /** The values of an instant query, which must be valid. */
  List<Double> query(String expression) {
    return given()
        .formParam("query", expression)
        .post("http://" + address + "/api/v1/query")
        .then()
        .statusCode(200)
        .extract()
        .jsonPath()
        .<String>getList("data.result.collect { it.value[1] }")
        .stream()
        .map(Double::valueOf)
        .toList();
  }

  /** A dashboard's queries by their panels' titles, with the variables as it opens. */
  static Map<String, List<String>> queries(String dashboard) throws IOException {
    String text =
        Files.readString(ExternalTools.ROOT.resolve("deploy/grafana/" + dashboard + ".json"))
            .replace("$source", "simulated")
            .replace("$policy", ".+")
            .replace("$depot", ".+")
            .replace("$__rate_interval", "1h");
    return Json.MAPPER
        .readTree(text)
        .get("panels")
        .valueStream()
        .collect(
            Collectors.toMap(
                panel -> panel.get("title").asText(), panel -> panel.findValuesAsText("expr")));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
