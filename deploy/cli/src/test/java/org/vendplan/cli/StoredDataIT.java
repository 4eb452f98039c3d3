package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.ReplicatedTestStack;

/**
 * Each folder under {@code stored} is what one release wrote: pg_dump's three files, the events on
 * its topics, and what its routes answered. Folders are added, and never changed.
 */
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
  private static final Map<String, String> TABLES =
      Map.of("allocation", "plan_job", "routing", "search_job", "simulation", "run");

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/stored"))) {
      return folders.filter(folder -> !folder.toString().endsWith("-in-flight")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyStoredEventIsReadWhole(Path release) throws IOException {
    List<String> lines = Files.readAllLines(release.resolve("events.tsv"));
    assertThat(lines).hasSizeGreaterThan(10);
    for (String line : lines) {
      String[] record = line.split("\t", 2);
      EventEnvelope envelope = EventEnvelope.read(record[1]);
      assertHolds(
          Json.read(Json.write(envelope.open(Topic.named(record[0]).type())), JsonNode.class),
          envelope.data(),
          record[0]);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aRestoredBackupAnswersAsBeforeGoesOnAndExpiresOnlyOldJobs(Path release, @TempDir Path folder)
      throws Exception {
    Path clock = Files.copy(release.resolve("clock"), folder.resolve("clock"));
    try (ReplicatedTestStack cluster = new ReplicatedTestStack(folder.resolve("home"), Map.of())) {
      for (String service : Platform.SERVICES) {
        cluster.sql(service, Files.readString(release.resolve(service + ".sql")));
        cluster.sql(
            service,
            "update " + TABLES.get(service) + " set created = now(); " + OLD_JOBS.get(service));
        Map<String, String> variables = new HashMap<>(cluster.connectionVariables(service));
        variables.putAll(
            Map.of(
                "VENDPLAN_LOCAL",
                "true",
                "VENDPLAN_KEEP_DAYS",
                "30",
                "VENDPLAN_CLOCK_FILE",
                clock.toString()));
        cluster.startReplica(service, service, variables);
      }
      String url = cluster.openGateway();
      for (String job :
          List.of(
              "/allocation/v1/plans/abc", "/routing/v1/searches/abc", "/simulation/v1/runs/abc")) {
        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> given().get(url + job).statusCode() == 404);
      }
      Json.MAPPER
          .readTree(release.resolve("answers.json").toFile())
          .properties()
          .forEach(
              answer -> {
                String body =
                    given().get(url + answer.getKey()).then().statusCode(200).extract().asString();
                assertHolds(
                    answer.getValue().isTextual()
                        ? Json.MAPPER.valueToTree(body)
                        : Json.read(body, JsonNode.class),
                    answer.getValue(),
                    answer.getKey());
              });
      Files.writeString(
          clock,
          Instant.parse(Files.readString(clock).strip()).plus(Duration.ofDays(1)).toString(),
          StandardOpenOption.WRITE);
      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () ->
                  assertThat(
                          given()
                              .get(url + "/allocation/v1/operations/north/days/today")
                              .asString())
                      .contains("\"issued\":true"));
    }
  }

  /** A later release may have added fields. */
  private static void assertHolds(JsonNode today, JsonNode stored, String where) {
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(
              field ->
                  assertHolds(
                      today.path(field.getKey()), field.getValue(), where + "." + field.getKey()));
    } else if (stored.isArray()) {
      assertThat(today.size()).as(where).isEqualTo(stored.size());
      IntStream.range(0, stored.size())
          .forEach(i -> assertHolds(today.get(i), stored.get(i), where + "." + i));
    } else {
      assertThat(today.toString()).as(where).isEqualTo(stored.toString());
    }
  }
}
