package org.vendplan.cli.released;

import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The running services against the first release, on one stack that is restored from {@code
 * stored/1-in-flight}. That folder holds pg_dump's files and Kafka's unread records of a moment at
 * which the release had work under way. Its {@code outcome} is how the release finished that work.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServicesGuardIT {
  private static final Path IN_FLIGHT = Path.of("src/test/resources/stored/1-in-flight");
  private static final Path NETWORKS = ReleasedFacts.FOLDER.resolve("networks");
  private static final Pattern LABEL = Pattern.compile("(\\w+)=\"([^\"]*)\"");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir static Path folder;
  private static RestoredStack stack;
  private static PackagedCommand command;
  private static String url;

  @BeforeAll
  static void restore() throws Exception {
    command = new PackagedCommand(folder);
    stack = new RestoredStack(folder.resolve("home"));
    url = stack.start(IN_FLIGHT);
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  /**
   * Two runs were part of the way through their days, a third was still in the outbox, a plan and a
   * search were in the backlog, and in an operation one machine was changing depot and one was new.
   */
  @ParameterizedTest
  @Order(1)
  @ValueSource(strings = {"runs", "plan", "search", "operation"})
  void interruptedWorkEndsAsInTheRelease(String work) throws IOException {
    var answers = JSON.readTree(IN_FLIGHT.resolve("outcome/" + work + ".json").toFile());

    for (var answer : answers.properties()) {
      await()
          .atMost(Duration.ofMinutes(3))
          .pollInterval(Duration.ofMillis(300))
          .untilAsserted(
              () ->
                  ReleasedAnswer.assertStillHolds(
                      answer.getKey(), answer.getValue(), get(answer.getKey())));
    }
  }

  @ParameterizedTest
  @FieldSource("org.vendplan.cli.released.RestoredStack#SERVICES")
  void openApiKeepsEveryRouteParameterResponseTagAndSchema(String service) throws IOException {
    var document = JSON.readTree(get("/" + service + "/q/openapi?format=json"));

    ReleasedFacts.assertStillHold("openapi-" + service + ".txt", ApiDescription.facts(document));
  }

  @Test
  void aNetworkKeepsItsId() throws Exception {
    command.succeed("example smallest --machines 3");

    ReleasedFacts.assertStillHold(
        "network-ids.txt",
        List.of(
            "example: " + upload(folder.resolve("smallest")),
            "every-file: " + upload(NETWORKS.resolve("every-file"))));
  }

  @Test
  void aSeededRunOfTheExampleKeepsEveryByte() throws Exception {
    command.succeed("example example/network --machines 24 --depots 2 --seed 3");

    simulate(folder.resolve("example/network"), "example/results");

    ReleasedFacts.assertStillHold("seeded-run-example.txt", csvDigests(folder.resolve("example")));
  }

  @Test
  void aSeededRunWithShelfLivesOpeningHoursAndRoadsKeepsEveryByte() throws Exception {
    simulate(NETWORKS.resolve("every-file"), "every-file");

    ReleasedFacts.assertStillHold(
        "seeded-run-every-file.txt", csvDigests(folder.resolve("every-file")));
  }

  /** It waits, since a handler's time is first shown when the service has handled an event. */
  @ParameterizedTest
  @FieldSource("org.vendplan.cli.released.RestoredStack#SERVICES")
  void metricsKeepTheirNamesTypesAndLabels(String service) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                ReleasedFacts.assertStillHold(
                    "metrics-" + service + ".txt", metricFacts(get("/" + service + "/q/metrics"))));
  }

  private static String get(String path) {
    return given().get(url + path).then().statusCode(200).extract().asString();
  }

  private static void simulate(Path network, String out) throws Exception {
    Files.write(folder.resolve("network.zip"), zip(network));
    String run = "simulate network.zip --policy yang,paper --days 30 --replications 2 --seed 7";
    command.succeed(run + " --out " + out + " --server " + url);
  }

  private static String upload(Path network) throws IOException {
    return given()
        .contentType("application/zip")
        .body(zip(network))
        .post(url + "/allocation/v1/networks")
        .path("id");
  }

  private static byte[] zip(Path network) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Path file : files(network)) {
        zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }

  private static List<String> csvDigests(Path results) throws Exception {
    List<String> digests = new ArrayList<>();
    for (Path file : files(results)) {
      if (file.toString().endsWith(".csv")) {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        digests.add(results.relativize(file) + ": " + HexFormat.of().formatHex(digest));
      }
    }
    return digests;
  }

  private static List<Path> files(Path parent) throws IOException {
    try (Stream<Path> paths = Files.walk(parent)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** A label's value counts only where it does not depend on the work that has been done. */
  private static List<String> metricFacts(String scrape) {
    List<String> facts = new ArrayList<>();
    for (String line : scrape.lines().toList()) {
      if (line.startsWith("# TYPE vendplan_")) {
        facts.add(line.substring("# TYPE ".length()));
      } else if (line.startsWith("vendplan_")) {
        String name = line.split("[{ ]")[0];
        facts.add(name);
        for (Matcher label = LABEL.matcher(line); label.find(); ) {
          boolean fixed = label.group(1).matches("source|le") || name.contains("dead_letters");
          facts.add(name + " label " + (fixed ? label.group() : label.group(1)));
        }
      }
    }
    return facts;
  }
}
