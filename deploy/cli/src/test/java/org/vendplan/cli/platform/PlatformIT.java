package org.vendplan.cli.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.ArrayList;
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
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.ExternalTools;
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
  private static PrometheusServer prometheus;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    platform = new SecuredPlatform(folder);
    url = platform.start();
    if (ExternalTools.find("prometheus").isPresent()) {
      prometheus = new PrometheusServer(folder, platform.cluster);
    }
    shell = new CommandShell(folder, Map.of("VENDPLAN_TOKEN", SecuredPlatform.PLAN));
    shell.succeed("example net --machines 12 --depots 4");
    simulate =
        "simulate net --policy yang,profit --days 20 --replications 2 --server " + url + " --out ";
    shell.succeed(simulate + "undisturbed");
  }

  @AfterAll
  static void stop() throws Exception {
    if (prometheus != null) {
      prometheus.close();
    }
    platform.close();
  }

  @Test
  void everyServiceReachesItsDatabaseOverTls() throws Exception {
    ExternalTools.need("kubectl");
    try (Connection database = platform.cluster.database("routing");
        ResultSet secure =
            database
                .createStatement()
                .executeQuery(
                    "select count(distinct usename), bool_and(ssl) from pg_stat_ssl join"
                        + " pg_stat_activity using (pid) where usename <> 'postgres'")) {
      secure.next();
      assertThat(List.of(secure.getInt(1), secure.getBoolean(2))).containsExactly(3, true);
    }
  }

  @Test
  void aMissingTopicIsCreatedWithTwelvePartitions() throws Exception {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", platform.kafka))) {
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
    String run = as(SecuredPlatform.READ).get("/simulation/v1/runs").path("[0].id");
    String network = as(SecuredPlatform.READ).get("/simulation/v1/runs").path("[0].spec.network");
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
    as(SecuredPlatform.READ)
        .get("/simulation/v1/runs/" + run)
        .then()
        .body("state", equalTo("done"));
  }

  @Test
  @Order(Order.DEFAULT + 1)
  void everyQueryOfTheDashboardsHasFiniteValues() throws Exception {
    ExternalTools.need("prometheus");
    for (String dashboard : List.of("business", "services")) {
      for (List<String> panel : PrometheusServer.queries(dashboard).values()) {
        panel.forEach(PlatformIT::awaitFiniteValues);
      }
    }
  }

  private static void awaitFiniteValues(String query) {
    await()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(prometheus.query(query))
                    .as(query)
                    .isNotEmpty()
                    .allMatch(Double::isFinite));
  }

  @Test
  @Order(Order.DEFAULT + 2)
  void theDashboardShowsTheSummarysProfit() throws Exception {
    ExternalTools.need("prometheus");
    Map<String, Double> means =
        shell.rows("undisturbed/summary.csv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("policy"),
                    Collectors.averagingDouble(row -> Double.parseDouble(row.get("profit")))));
    assertThat(
            prometheus
                .query("sort(" + PrometheusServer.queries("business").get("Profit").get(0) + ")")
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray())
        .containsExactly(
            means.values().stream().mapToDouble(Double::doubleValue).sorted().toArray(),
            within(0.01));
  }

  @Test
  @Order(Order.DEFAULT + 3)
  void everyScalingQueryHasOneValue() throws Exception {
    ExternalTools.need("prometheus");
    for (String query : valuesIn("kubernetes/monitoring/scaling.yaml", "query")) {
      await()
          .alias(query)
          .atMost(Duration.ofMinutes(2))
          .until(() -> prometheus.query(query).size() == 1);
    }
  }

  @Test
  @Order(Order.DEFAULT + 4)
  void everyAlertRunsOnMetricsThatExist() throws Exception {
    ExternalTools.need("prometheus");
    for (String alert : valuesIn("prometheus/alerts.yml", "expr")) {
      prometheus.query(alert);
      for (var metric = Pattern.compile("(vendplan|kafka)_\\w+").matcher(alert); metric.find(); ) {
        assertThat(prometheus.query(metric.group())).as(metric.group()).isNotEmpty();
      }
    }
  }

  /** Every value of the key, in all documents of a YAML file under deploy. */
  private static List<String> valuesIn(String file, String key) throws IOException {
    List<String> values = new ArrayList<>();
    String yaml = Files.readString(ExternalTools.ROOT.resolve("deploy/" + file));
    for (Object document : new Yaml().loadAll(yaml)) {
      values.addAll(Json.MAPPER.<JsonNode>valueToTree(document).findValuesAsText(key));
    }
    assertThat(values).as(file).isNotEmpty();
    return values;
  }

  @Test
  @Order(Order.DEFAULT + 5)
  void bothReplicasOfEachServiceHaveHandledDays() {
    for (String service : SecuredPlatform.SERVICES) {
      assertThat(platform.cluster.urls(service))
          .hasSize(2)
          .allSatisfy(
              replica ->
                  assertThat(as(SecuredPlatform.READ).get(replica + "/q/metrics").asString())
                      .containsPattern(
                          "vendplan_event_handling_seconds_count\\{topic=\"(days|due-machines|routes)\"}"
                              + " [1-9]"));
    }
  }

  @Test
  @Order(Order.DEFAULT + 6)
  void losingOneReplicaOfEachServiceMidwayChangesNoByte() throws Exception {
    Process command = shell.start(simulate + "disturbed");
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> {
              JsonNode run =
                  Json.read(
                          as(SecuredPlatform.READ).get("/simulation/v1/runs").asString(),
                          JsonNode.class)
                      .at("/0/status");
              return run.get("state").asText().equals("running") && run.get("done").asInt() > 0;
            });
    SecuredPlatform.SERVICES.forEach(platform.cluster::killOldestReplica);
    assertThat(command.isAlive()).isTrue();
    assertThat(command.waitFor(5, TimeUnit.MINUTES)).isTrue();
    assertThat(command.exitValue()).as(shell.read("stderr")).isZero();
    ExternalTools.succeed(
        "diff", "-r", shell.folder() + "/undisturbed", shell.folder() + "/disturbed");
  }
}
