package org.vendplan.cli.released;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.ReplicatedTestStack;

/**
 * Each folder under {@code stored} is what one release wrote: pg_dump's three files, the events on
 * its topics, and what its routes answered. Folders are added, and never changed.
 */
@ParameterizedClass
@MethodSource("releases")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StoredDataIT {
  private static final Map<String, String> OLD_JOBS =
      Map.of(
          "allocation",
              "insert into plan_job select 'abc', network, 1, 'DONE', null, now() - interval '31"
                  + " days' from plan_job limit 1",
          "routing",
              "insert into search_job values ('abc', '{}', 'DONE', null, '', now() - interval '31"
                  + " days')",
          "simulation",
              "insert into run values ('abc', '{}', 1, 'DONE', null, now() - interval '31 days')");
  private static final Map<String, String> JOB_TABLES =
      Map.of("allocation", "plan_job", "routing", "search_job", "simulation", "run");

  @TempDir static Path folders;
  private static ReplicatedTestStack stack;
  private static Path clock;
  private static String url;

  @Parameter Path release;

  /** Work in flight is restored by {@link ServicesGuardIT}. */
  static List<Path> releases() throws IOException {
    try (Stream<Path> stored = Files.list(Path.of("src/test/resources/stored"))) {
      return stored.filter(folder -> !folder.toString().endsWith("-in-flight")).sorted().toList();
    }
  }

  /** The stored jobs are made recent, and each service gets one more that is 31 days old. */
  @BeforeParameterizedClassInvocation
  static void restore(Path release) throws Exception {
    Path folder = Files.createDirectory(folders.resolve(release.getFileName()));
    clock = Files.copy(release.resolve("clock"), folder.resolve("clock"));
    stack = new ReplicatedTestStack(folder.resolve("home"), Map.of());
    for (String service : RestoredStack.SERVICES) {
      stack.sql(service, Files.readString(release.resolve(service + ".sql")));
      stack.sql(service, "update " + JOB_TABLES.get(service) + " set created = now()");
      stack.sql(service, OLD_JOBS.get(service));
      Map<String, String> variables = new HashMap<>(stack.connectionVariables(service));
      variables.put("VENDPLAN_LOCAL", "true");
      variables.put("VENDPLAN_KEEP_DAYS", "30");
      variables.put("VENDPLAN_CLOCK_FILE", clock.toString());
      stack.startReplica(service, service, variables);
    }
    url = stack.openGateway();
  }

  @AfterParameterizedClassInvocation
  static void stop() throws Exception {
    stack.close();
  }

  @Test
  void everyStoredEventIsReadWhole() throws IOException {
    List<String> lines = Files.readAllLines(release.resolve("events.tsv"));
    assertThat(lines).hasSizeGreaterThan(10);
    for (String line : lines) {
      String[] record = line.split("\t", 2);
      EventEnvelope envelope = EventEnvelope.read(record[1]);
      String rewritten = Json.write(envelope.open(Topic.named(record[0]).type()));
      ReleasedAnswer.assertStillHolds(record[0], envelope.data(), rewritten);
    }
  }

  @Test
  void oldJobsThatHaveEndedExpire() {
    for (String job :
        List.of(
            "/allocation/v1/plans/abc", "/routing/v1/searches/abc", "/simulation/v1/runs/abc")) {
      await().atMost(Duration.ofMinutes(1)).until(() -> given().get(url + job).statusCode() == 404);
    }
  }

  /** After the expiry, which must have spared the recent jobs. */
  @Test
  @Order(Order.DEFAULT + 1)
  void everyRouteAnswersAsItDid() throws IOException {
    for (var answer : Json.MAPPER.readTree(release.resolve("answers.json").toFile()).properties()) {
      String body = given().get(url + answer.getKey()).then().statusCode(200).extract().asString();
      ReleasedAnswer.assertStillHolds(answer.getKey(), answer.getValue(), body);
    }
  }

  @Test
  @Order(Order.DEFAULT + 2)
  void undoingAnUploadLeavesTheStoredLedger() throws IOException {
    String ledger = "/simulation/v1/operations/north/ledger";
    double stored =
        revenueIn(Json.MAPPER.readTree(release.resolve("answers.json").toFile()).get(ledger));
    String north = url + "/allocation/v1/operations/north";
    JsonNode machine =
        Json.read(given().get(north + "/machines").asString(), JsonNode.class).get(0);
    var sale =
        new FieldReport.SaleLine(
            given().get(north).path("from") + "T23:59:59",
            machine.get("machine").asText(),
            machine.get("layout").fieldNames().next(),
            1.0,
            1000.0,
            "late");

    int upload =
        given()
            .contentType("application/json")
            .body(Json.write(new FieldReport(List.of(sale), null, null)).getBytes(UTF_8))
            .post(north + "/records")
            .path("upload");
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                revenueIn(Json.read(given().get(url + ledger).asString(), JsonNode.class))
                    > stored + 900);
    given().post(north + "/uploads/" + upload + "/undo").then().statusCode(200);

    assertThat(upload).as("what was stored comes before it").isGreaterThan(1);
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(
                        revenueIn(Json.read(given().get(url + ledger).asString(), JsonNode.class)))
                    .isCloseTo(stored, within(1e-6))
                    .isPositive());
  }

  private static double revenueIn(JsonNode days) {
    return days.valueStream().mapToDouble(day -> day.at("/ledger/revenue").asDouble()).sum();
  }

  @Test
  @Order(Order.DEFAULT + 3)
  void theOperationIssuesTheNextMorningsRoutes() throws IOException {
    Instant tomorrow = Instant.parse(Files.readString(clock).strip()).plus(Duration.ofDays(1));
    Files.writeString(clock, tomorrow.toString(), StandardOpenOption.WRITE);

    String today = url + "/allocation/v1/operations/north/days/today";
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(given().get(today).asString()).contains("\"issued\":true"));
  }
}
