package org.vendplan.allocation;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.lessThan;

import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.api.PlanRequest;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.json.Json;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;
import org.vendplan.intake.network.NetworkFiles;
import org.vendplan.stack.SingleServiceStack;

class AllocationIT {
  private static SingleServiceStack stack;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    stack = new SingleServiceStack(home, "allocation");
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  private static RequestSpecification api() {
    return given().baseUri(stack.url()).basePath("/allocation").contentType("application/json");
  }

  private io.restassured.response.Response upload() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (NetworkFiles files = NetworkFiles.open(folder, new InputProblems())) {
      files.pack(zip);
    }
    return api().contentType("application/zip").body(zip.toByteArray()).post("/v1/networks");
  }

  private String example(int machines, int depots) throws IOException {
    new PaperExampleNetwork(DemandBand.MID, machines, depots, 1).write(folder);
    return upload().then().statusCode(201).extract().path("id");
  }

  private static String startPlan(String network, String policy) {
    return "/v1/plans/"
        + api()
            .body(Json.write(new PlanRequest(network, policy)))
            .post("/v1/plans")
            .then()
            .statusCode(202)
            .extract()
            .path("id");
  }

  private static void awaitDone(String job) {
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(() -> api().get(job).then().body("state", equalTo("done")));
  }

  @Test
  void publishesANetworkAndItsPlans() throws IOException {
    String network = example(6, 2);
    String job = startPlan(network, "paper");
    awaitDone(job);

    assertThat(
            stack
                .awaitEvent(NetworkChecked.class, event -> event.id().equals(network))
                .network()
                .machines())
        .hasSize(6);
    assertThat(
            stack
                .awaitEvent(PlanPublished.class, event -> job.endsWith(event.id().job()))
                .plan()
                .machines())
        .hasSize(3);
    assertThat(api().get(job + "/plan.csv").asString().lines()).hasSize(1 + 6 * 5);
    assertThat(example(6, 2)).as("the id of the same files").isEqualTo(network);
  }

  @Test
  void savesManyPlansAtOnce() throws IOException {
    String network = example(12, 4);

    List<String> jobs = IntStream.range(0, 10).mapToObj(i -> startPlan(network, "paper")).toList();

    jobs.forEach(AllocationIT::awaitDone);
    assertThat(jobs.stream().map(job -> api().get(job + "/plan.csv").asString()).distinct())
        .hasSize(1);
    api().get("/q/health").then().statusCode(200);
  }

  /**
   * A slow view lets one worker ask for a depot's plan between the other's snapshot and its lock.
   * Without routing, every plan stays under way.
   */
  @Test
  void aWorkerWithAnOldSnapshotLeavesADepotsNewPlanAlone() throws Exception {
    String network = example(8, 8);
    try (Connection database = stack.database("allocation");
        Statement sql = database.createStatement()) {
      sql.execute(
          "alter table operation rename to kept; create view operation as select * from kept where"
              + " (select pg_sleep(0.1 + random() / 5)) is not null");
      api()
          .body(Map.of("network", network))
          .put("/v1/operations/race")
          .then()
          .statusCode(lessThan(300));
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInSameThread()
          .until(() -> count(sql, "asked = 1") == 8);
      sql.execute("drop view operation; alter table kept rename to operation");

      assertThat(count(sql, "plan_job is not null and failure is null")).isEqualTo(8);
    }
  }

  private static int count(Statement sql, String depots) throws SQLException {
    try (ResultSet rows = sql.executeQuery("select count(*) from depot where " + depots)) {
      rows.next();
      return rows.getInt(1);
    }
  }

  @Test
  void cancelsAJob() throws IOException {
    String job = startPlan(example(5000, 1), "paper");

    api().post(job + "/cancel").then().body("state", equalTo("cancelled"));
    api().get(job + "/plan.csv").then().statusCode(409);
  }

  @Test
  void answersEachDayOnceAlsoWhenItComesEarlyOrTwice() throws IOException {
    Trial trial = new Trial("run-1", example(3, 1), Policy.YANG, 1, "D1");
    IntStream.of(2, 1, 1, 3, 2, 4, 5)
        .forEach(day -> stack.send(new DayBegan(trial, day, List.of(), Map.of())));
    stack.send(new PlanRequested(trial.planId()));

    assertThat(stack.awaitEvent(MachinesDue.class, due -> due.day() == 5).refills()).hasSize(3);
    assertThat(stack.events(MachinesDue.class))
        .extracting(MachinesDue::day)
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
  }

  @Test
  void refusesANetworkAndNamesTheFileRowAndColumn() throws IOException {
    new PaperExampleNetwork(DemandBand.MID, 1, 1, 1).write(folder);
    Files.writeString(folder.resolve("demand.csv"), "machine,product,daily_mean\nM1,P9,1\n");

    upload()
        .then()
        .statusCode(400)
        .body("problems[0].file", equalTo("demand.csv"))
        .body("problems[0].row", equalTo(2))
        .body("problems[0].column", equalTo("product"));
  }

  @Test
  void refusesANetworkThatIsNoZip() {
    api()
        .body("not a zip")
        .post("/v1/networks")
        .then()
        .statusCode(400)
        .body("problems[0].cause", containsString("zip"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"network":"0","policy":"best"} | 400 | no policy 'best'
          {"netwerk":"0"}                 | 400 | 'netwerk' is not a field
          {                               | 400 | JSON
          {"network":"0","policy":"yang"} | 404 | there is no network '0'
          """)
  void refusesAPlanRequestWithItsCause(String body, int status, String cause) {
    api().body(body).post("/v1/plans").then().statusCode(status).body(containsString(cause));
  }

  @Test
  void describesItself() {
    api()
        .accept("application/json")
        .get("/q/openapi")
        .then()
        .statusCode(200)
        .body(containsString("/allocation/v1/plans"));
    api().get("/q/metrics").then().statusCode(200).body(containsString("jvm_memory_used_bytes"));
  }

  @Test
  void startsOnTheSchemaOfALaterRelease() throws Exception {
    try (Connection database = stack.database("allocation");
        Statement sql = database.createStatement()) {
      sql.execute(
          "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql',"
              + " 1, 'postgres', now(), 1, true)");
    }

    stack.killAndRestart();

    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .until(() -> api().get("/v1/operations").statusCode() == 200);
  }
}
