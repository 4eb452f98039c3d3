package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.yaml.snakeyaml.Yaml;

/** The services as a platform team runs them. The last test leaves one replica of each. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PlatformIT extends AccessCases {
  private static Prometheus prometheus;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    platform = new Platform(folder);
    url = platform.start();
    if (Tools.find("prometheus").isPresent()) {
      prometheus = new Prometheus(folder, platform.cluster);
    }
    shell = new Shell(folder, Map.of("VENDPLAN_TOKEN", Platform.PLAN));
    shell.succeed("example net --machines 12 --depots 4");
    simulate =
        "simulate net --policy yang,profit --days 12 --replications 2 --server " + url + " --out ";
    shell.succeed(simulate + "calm");
  }

  @AfterAll
  static void stop() throws Exception {
    if (prometheus != null) {
      prometheus.close();
    }
    platform.close();
  }

  @Test
  void startsFromTheManifestsOverTlsAndMakesTheMissingTopic() throws Exception {
    Tools.need("kubectl");
    try (Connection database = platform.cluster.database("routing");
        ResultSet secure =
            database
                .createStatement()
                .executeQuery(
                    "select count(distinct usename), bool_and(ssl) from pg_stat_ssl join"
                        + " pg_stat_activity using (pid) where usename <> 'postgres'");
        Admin admin = Admin.create(Map.of("bootstrap.servers", platform.kafka))) {
      secure.next();
      assertThat(List.of(secure.getInt(1), secure.getBoolean(2))).containsExactly(3, true);
      assertThat(
              admin
                  .describeTopics(List.of("held-jobs"))
                  .allTopicNames()
                  .get()
                  .get("held-jobs")
                  .partitions())
          .hasSize(12);
    }
  }

  @Test
  void aBadEventIsLoggedWithItsRunDepotAndDay() throws Exception {
    String run = as(Platform.READ).get("/simulation/v1/runs").path("[0].id");
    String network = as(Platform.READ).get("/simulation/v1/runs").path("[0].spec.network");
    MachinesDue due =
        new MachinesDue(
            new Trial(run, network, Policy.YANG, 9, "D1"),
            7,
            List.of(new RefillOrder("stranger", List.of())),
            List.of());
    try (KafkaProducer<String, String> producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", platform.kafka),
            new StringSerializer(),
            new StringSerializer())) {
      producer.send(
          new ProducerRecord<>("due-machines", due.key(), EventEnvelope.wrap(due).get(0)));
    }
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(
                        (shell.read("home/logs/routing-1.log")
                                + shell.read("home/logs/routing-2.log"))
                            .lines()
                            .filter(line -> line.contains("dead letters"))
                            .map(line -> Json.read(line, JsonNode.class).get("mdc")))
                    .containsExactly(
                        Json.MAPPER.valueToTree(Map.of("run", run, "depot", "D1", "day", "7"))));
    as(Platform.READ).get("/simulation/v1/runs/" + run).then().body("state", equalTo("done"));
  }

  @Test
  @Order(Order.DEFAULT + 1)
  void everyQueryRunsAndTheDashboardShowsTheSummarysProfit() throws Exception {
    Tools.need("prometheus");
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> {
              for (String dashboard : List.of("business", "services")) {
                Prometheus.queries(dashboard).values().stream()
                    .flatMap(List::stream)
                    .forEach(
                        query ->
                            assertThat(prometheus.query(query))
                                .as(query)
                                .isNotEmpty()
                                .allMatch(Double::isFinite));
              }
            });
    Map<String, Double> means =
        shell.rows("calm/summary.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("policy"),
                    Collectors.averagingDouble(row -> Double.parseDouble(row.get("profit")))));
    assertThat(
            prometheus
                .query("sort(" + Prometheus.queries("business").get("Profit").get(0) + ")")
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray())
        .containsExactly(
            means.values().stream().mapToDouble(Double::doubleValue).sorted().toArray(),
            within(0.01));
    for (String file : List.of("prometheus/alerts.yml", "kubernetes/monitoring/scaling.yaml")) {
      for (Object document :
          new Yaml().loadAll(Files.readString(Tools.ROOT.resolve("deploy/" + file)))) {
        JsonNode tree = Json.MAPPER.valueToTree(document);
        tree.findValuesAsText("query")
            .forEach(
                query ->
                    await()
                        .alias(query)
                        .atMost(Duration.ofMinutes(2))
                        .until(() -> prometheus.query(query).size() == 1));
        for (String alert : tree.findValuesAsText("expr")) {
          prometheus.query(alert);
          Pattern.compile("(vendplan|kafka)_\\w+")
              .matcher(alert)
              .results()
              .forEach(
                  metric ->
                      assertThat(prometheus.query(metric.group())).as(metric.group()).isNotEmpty());
        }
      }
    }
  }

  @Test
  @Order(Order.DEFAULT + 2)
  void replicasShareTheWorkAndOneMayLeaveMidway() throws Exception {
    for (String service : Platform.SERVICES) {
      assertThat(platform.cluster.urls(service))
          .hasSize(2)
          .allSatisfy(
              replica ->
                  assertThat(as(Platform.READ).get(replica + "/q/metrics").asString())
                      .containsPattern(
                          "vendplan_event_handling_seconds_count\\{topic=\"(days|due-machines|routes)\"}"
                              + " [1-9]"));
    }
    Process command = shell.start(simulate + "shaken");
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> {
              JsonNode run =
                  Json.read(as(Platform.READ).get("/simulation/v1/runs").asString(), JsonNode.class)
                      .at("/0/status");
              return run.get("state").asText().equals("running") && run.get("done").asInt() > 0;
            });
    Platform.SERVICES.forEach(platform.cluster::killOldestReplica);
    assertThat(command.isAlive()).isTrue();
    assertThat(command.waitFor(5, TimeUnit.MINUTES)).isTrue();
    assertThat(command.exitValue()).as(shell.read("stderr")).isZero();
    Tools.succeed("diff", "-r", shell.folder() + "/calm", shell.folder() + "/shaken");
  }
}
