package org.vendplan.simulation;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.restassured.specification.RequestSpecification;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.JobsHeld;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.SingleServiceStack;

class SimulationIT {
  private static final String NETWORK = "abc";
  private static SingleServiceStack stack;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    stack =
        new SingleServiceStack(
            home, "simulation", Map.of("VENDPLAN_STALL_AFTER", "10s", "VENDPLAN_MOST_JOBS", "3"));
    stack.send(
        new NetworkChecked(
            NETWORK,
            new NetworkFixture().product("cola", 4, 1).machine("<b>A", 10, 0, 1, 2, 1).network()));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> customers("time,machine,product\n").statusCode() == 201);
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  private static RequestSpecification api() {
    return given().baseUri(stack.url()).basePath("/simulation").contentType("application/json");
  }

  private static io.restassured.response.Response customers(String file) {
    return api().contentType("text/csv").body(file).post("/v1/networks/" + NETWORK + "/customers");
  }

  private static Trial startRun(String customers) {
    String id =
        api()
            .body(Json.write(new SimulationRequest(NETWORK, List.of("yang"), 2, 1, 1L, customers)))
            .post("/v1/runs")
            .then()
            .statusCode(202)
            .body("stage", equalTo("planning"))
            .extract()
            .path("id");
    return new Trial(id, NETWORK, Policy.YANG, 1, "D");
  }

  private static void awaitState(Trial trial, String state) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> api().get("/v1/runs/" + trial.run()).then().body("state", equalTo(state)));
  }

  @Test
  void replaysCustomersIntoEventsLedgerMetricsAndReport() {
    Trial trial =
        startRun(
            customers(
                    """
                    time,machine,product
                    2026-01-06T09:00:00,<b>A,cola
                    2026-01-05T09:00:00,<b>A,cola
                    2026-01-05T10:00:00,<b>A,cola
                    2026-01-05T11:00:00,<b>A,cola
                    2026-02-01T11:00:00,<b>A,cola
                    """)
                .path("id"));
    stack.awaitEvent(PlanRequested.class, request -> request.id().equals(trial.planId()));
    stack.send(
        new PlanPublished(
            trial.planId(),
            new DepotPlan(
                List.of(
                    new MachinePlan(
                        "<b>A", List.of(new ProductAllocation("cola", 1, 2)), 1, 2, false)),
                List.of())));
    stack.awaitEvent(DayBegan.class, day -> day.trial().equals(trial));
    RoutesBuilt idle = new RoutesBuilt(trial, 1, new DailyDispatch(List.of(), List.of()));
    stack.send(idle);
    stack.send(idle);
    stack.awaitEvent(DayBegan.class, day -> day.trial().equals(trial) && day.day() == 2);
    RouteStop stop =
        new RouteStop(NetworkFixture.refill("<b>A", 2), new RouteLeg(10, 10), new RouteLeg(10, 10));
    stack.send(
        new RoutesBuilt(
            trial,
            2,
            new DailyDispatch(
                List.of(new Route("D-1", "van", List.of(List.of(stop)))), List.of())));

    awaitState(trial, "done");

    assertThat(stack.awaitEvent(SalesCounted.class, sales -> sales.day() == 1).units())
        .isEqualTo(Map.of("<b>A", Map.of("cola", 2)));
    assertThat(
            stack
                .awaitEvent(StockoutsSeen.class, seen -> seen.day() == 1)
                .stockouts()
                .get(0)
                .time())
        .isEqualTo("2026-01-05T10:00");
    // Three sales earn 9; the van costs 100 and 20 km.
    api()
        .get("/v1/runs/" + trial.run() + "/comparison")
        .then()
        .body("outcomes[0].profit.mean", equalTo(-111f));
    assertThat(api().get("/q/metrics").asString())
        .contains(
            "vendplan_profit{depot=\"D\",policy=\"yang\",source=\"simulated\"} -111.0",
            "vendplan_fill_rate{depot=\"D\",policy=\"yang\",source=\"simulated\"} 0.75");
    assertThat(api().get("/v1/runs/" + trial.run() + "/report.html").asString())
        .contains("&lt;b&gt;A (08:10)")
        .doesNotContain("<b>A");
  }

  @Test
  void cancelsARunAndTellsTheOtherServices() {
    Trial trial = startRun(null);

    api().post("/v1/runs/" + trial.run() + "/cancel").then().body("state", equalTo("cancelled"));

    stack.awaitEvent(RunEnded.class, ended -> ended.run().equals(trial.run()));
    api().get("/v1/runs/" + trial.run() + "/results.zip").then().statusCode(409);
  }

  @Test
  void failsARunWhoseEventCannotBeHandled() {
    Trial trial = startRun(null);
    stack.send(
        new PlanPublished(
            new PlanId(trial.run(), NETWORK, Policy.YANG, "nowhere"),
            new DepotPlan(List.of(), List.of())));
    awaitState(trial, "failed");
    api()
        .get("/v1/runs/" + trial.run())
        .then()
        .body("failure", containsString("could not handle a record of plans"));
  }

  @Test
  void buriesAStrayEventAndLetsItsRunGoOn() {
    Trial trial = startRun(null);
    stack.send(new RoutesBuilt(trial, 7, new DailyDispatch(List.of(), List.of())));
    assertThat(
            stack
                .awaitEvent(
                    DeadLetter.class, letter -> letter.cause().contains("is not waiting for day 7"))
                .failedJob())
        .isNull();
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                api()
                    .get("/q/metrics")
                    .then()
                    .body(containsString("vendplan_dead_letters_to_date{topic=\"routes\"} 1")));
    api().post("/v1/runs/" + trial.run() + "/cancel").then().body("state", equalTo("cancelled"));
  }

  @Test
  void refusesTooManyRunsAndFailsOneThatNobodyWorksOn() {
    List<Trial> trials = List.of(startRun(null), startRun(null), startRun(null));
    api()
        .body(Json.write(new SimulationRequest(NETWORK, null, 2, 1, 1L, null)))
        .post("/v1/runs")
        .then()
        .statusCode(429)
        .header("Retry-After", "5");
    String forgotten = "/v1/runs/" + trials.get(0).run();
    String held = "/v1/runs/" + trials.get(1).run();
    api().delete(forgotten).then().statusCode(409);
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(500))
        .untilAsserted(
            () -> {
              stack.send(new JobsHeld(UUID.randomUUID().toString(), List.of(trials.get(1).run())));
              api()
                  .get(forgotten)
                  .then()
                  .body("failure", containsString("nothing has happened for 10 seconds"));
            });
    awaitState(trials.get(2), "failed");
    api().post(held + "/cancel").then().body("state", equalTo("cancelled"));
    api().delete(forgotten).then().statusCode(204);
    api().get(forgotten).then().statusCode(404);
  }

  @Test
  void refusesAnotherSitesPageOnItsOwnPortToo() {
    String runs = stack.directUrl() + "/simulation/v1/runs";
    given().get(runs).then().statusCode(200);
    given().header("Origin", "https://example.org").post(runs + "/0/cancel").then().statusCode(403);
    given().header("Host", "example.org").get(runs).then().statusCode(403);
  }

  @Test
  void refusesBadInputWithAllItsCauses() {
    api().body("{\"days\":0}").post("/v1/runs").then().statusCode(400).body("problems", hasSize(2));
    api()
        .body("{\"days\":\"many\"}")
        .post("/v1/runs")
        .then()
        .statusCode(400)
        .body(containsString("'days'"));
    customers("time,machine,product\nnoon,Z,cola\n")
        .then()
        .statusCode(400)
        .body("problems.column", equalTo(List.of("time", "machine")));
    api().get("/v1/runs/0").then().statusCode(404).body("message", equalTo("there is no run '0'"));
  }
}
