package org.vendplan.simulation;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.vendplan.simulation.SimulationTestDriver.MACHINE;
import static org.vendplan.simulation.SimulationTestDriver.NETWORK;
import static org.vendplan.simulation.SimulationTestDriver.NO_ROUTES;
import static org.vendplan.simulation.SimulationTestDriver.eventually;
import static org.vendplan.simulation.SimulationTestDriver.isDay;
import static org.vendplan.simulation.SimulationTestDriver.oneVisit;
import static org.vendplan.simulation.SimulationTestDriver.path;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.api.RunListEntry;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.JobsHeld;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.SingleServiceStack;

/** The service on a real broker and database. */
class SimulationIT {
  private static SingleServiceStack stack;
  private static SimulationTestDriver driver;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    var settings = Map.of("VENDPLAN_STALL_AFTER", "10s", "VENDPLAN_MOST_JOBS", "3");
    stack = new SingleServiceStack(home, "simulation", settings);
    driver = new SimulationTestDriver(stack);
    var fixture = new NetworkFixture().product("cola", 4, 1).machine(MACHINE, 10, 0, 1, 2, 1);
    stack.send(new NetworkChecked(NETWORK, fixture.network()));
    eventually(() -> driver.uploadCustomers("time,machine,product\n").then().statusCode(201));
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  /** So that no test takes up the next one's share of the job limit. */
  @AfterEach
  void cancelRunningRuns() {
    List<String> running =
        driver.api().get("/v1/runs").path("findAll { it.status.state == 'running' }.id");
    running.forEach(id -> driver.api().post("/v1/runs/" + id + "/cancel").then().statusCode(200));
  }

  @Test
  void publishesEachDaysSalesAndStockouts() {
    Trial trial = driver.finishedRun();

    assertThat(stack.awaitEvent(SalesCounted.class, sales -> isDay(sales, trial, 1)).units())
        .isEqualTo(Map.of(MACHINE, Map.of("cola", 2)));
    assertThat(stack.awaitEvent(StockoutsSeen.class, seen -> isDay(seen, trial, 1)).stockouts())
        .containsExactly(new Stockout(MACHINE, "cola", LocalDateTime.parse("2026-01-05T10:00")));
  }

  @Test
  void earnsTheMarginOfTheRecordedCustomersLessTheCostOfTheVan() {
    // Three sales earn 9; the van costs 100 and 20 km.
    driver
        .api()
        .get(path(driver.finishedRun()) + "/comparison")
        .then()
        .body("outcomes[0].profit.mean", equalTo(-111f));
  }

  @Test
  void showsTheLatestRunsLedgerAsMetrics() {
    driver.finishedRun();

    assertThat(driver.api().get("/q/metrics").asString())
        .contains(
            "vendplan_profit{depot=\"D\",policy=\"yang\",source=\"simulated\"} -111.0",
            "vendplan_fill_rate{depot=\"D\",policy=\"yang\",source=\"simulated\"} 0.75");
  }

  @Test
  void reportsTheBusiestDayWithNamesEscaped() {
    assertThat(driver.api().get(path(driver.finishedRun()) + "/report.html").asString())
        .contains("Day 2, 2026-01-06: 1 van, 1 stop", "&lt;b&gt;A (08:10)")
        .doesNotContain(MACHINE);
  }

  @Test
  void playsADayOnceThoughItsRoutesArriveTwice() {
    Trial trial = driver.startRun(null);
    driver.publishPlan(trial);
    stack.send(new RoutesBuilt(trial, 1, NO_ROUTES));
    driver.playDay(trial, 1, NO_ROUTES);
    driver.playDay(trial, 2, NO_ROUTES);

    driver.awaitState(trial, "done");

    driver.api().get(path(trial)).then().body("done", equalTo(2));
    assertThat(stack.events(DeadLetter.class))
        .noneMatch(letter -> letter.cause().contains(trial.run()));
  }

  @Test
  void warnsOfAPlansFaultsAndOfUnservedMachinesOnceTheRunIsDone() {
    Trial trial = driver.startRun(null);
    driver.publishPlan(trial, "the machine is small");
    driver.playDay(
        trial, 1, new DailyDispatch(List.of(), List.of(new UnservedMachine(MACHINE, "no van"))));
    driver.playDay(trial, 2, NO_ROUTES);

    driver.awaitState(trial, "done");

    assertThat(driver.api().get(path(trial)).<List<String>>path("warnings"))
        .containsExactly(
            "yang: the machine is small",
            "yang: a due machine got no route 1 time; yang/unserved.csv has the reasons");
  }

  @Test
  void listsTheNewestRunFirst() {
    Trial older = driver.startRun(null);
    Trial newer = driver.startRun(null);

    assertThat(driver.api().get("/v1/runs").<List<String>>path("id"))
        .startsWith(newer.run(), older.run());
  }

  @Test
  void cancelsARunAndTellsTheOtherServices() {
    Trial trial = driver.startRun(null);

    driver.api().post(path(trial) + "/cancel").then().body("state", equalTo("cancelled"));

    stack.awaitEvent(RunEnded.class, ended -> ended.run().equals(trial.run()));
    driver.api().get(path(trial) + "/results.zip").then().statusCode(409);
  }

  @Test
  void deletesARunOnlyOnceItHasEnded() {
    String run = path(driver.startRun(null));
    driver.api().delete(run).then().statusCode(409);

    driver.api().post(run + "/cancel");

    driver.api().delete(run).then().statusCode(204);
    driver.api().get(run).then().statusCode(404);
  }

  @Test
  void failsARunWhoseEventCannotBeHandled() {
    Trial trial = driver.startRun(null);
    var unknownDepot = new PlanId(trial.run(), NETWORK, Policy.YANG, "nowhere");

    stack.send(new PlanPublished(unknownDepot, new DepotPlan(List.of(), List.of())));

    driver.awaitState(trial, "failed");
    driver
        .api()
        .get(path(trial))
        .then()
        .body("failure", containsString("could not handle a record of plans"));
  }

  @Test
  void sendsAStrayEventToTheDeadLettersAndLetsItsRunGoOn() {
    Trial trial = driver.startRun(null);

    stack.send(new RoutesBuilt(trial, 7, NO_ROUTES));

    DeadLetter letter =
        stack.awaitEvent(
            DeadLetter.class, dead -> dead.cause().contains("is not waiting for day 7"));
    assertThat(letter.failedJob()).isNull();
    String counted = "vendplan_dead_letters_to_date{topic=\"routes\"} 1";
    eventually(() -> driver.api().get("/q/metrics").then().body(containsString(counted)));
    driver.api().post(path(trial) + "/cancel").then().body("state", equalTo("cancelled"));
  }

  @Test
  void refusesARunBeyondTheJobLimit() {
    for (int run = 0; run < 3; run++) {
      driver.startRun(null);
    }

    driver.requestRun(null).then().statusCode(429).header("Retry-After", "5");
  }

  @Test
  void failsStalledRunsButNotOneThatAnotherServiceHoldsWorkFor() {
    Trial forgotten = driver.startRun(null);
    Trial held = driver.startRun(null);
    Trial alsoForgotten = driver.startRun(null);

    eventually(
        () -> {
          stack.send(new JobsHeld(UUID.randomUUID().toString(), List.of(held.run())));
          driver
              .api()
              .get(path(forgotten))
              .then()
              .body("failure", containsString("nothing has happened for 10 seconds"));
        });

    driver.awaitState(alsoForgotten, "failed");
    driver.api().post(path(held) + "/cancel").then().body("state", equalTo("cancelled"));
  }

  @Test
  void comparesAWhatIfScenarioWithTheUsualAssumptions() {
    String page = driver.startComparison("dearer vans", Map.of("van-costs", List.of("50")));
    assertThat(driver.root().get(page).asString()).contains("Planning…");

    for (RunListEntry run :
        List.of(Json.read(driver.api().get("/v1/runs").asString(), RunListEntry[].class))
            .subList(0, 2)) {
      var trial = new Trial(run.id(), run.spec().network(), Policy.YANG, 1, "D");
      driver.publishPlan(trial);
      driver.playDay(trial, 1, NO_ROUTES);
      driver.playDay(trial, 2, oneVisit());
      driver.awaitState(trial, "done");
    }

    // The van's day and its 20 km cost half as much again as 120.
    assertThat(driver.root().get(page).asString())
        .contains("With van costs +50%", "<b>−60</b>", "s rule, changed");
  }

  @Test
  void listsAnOperationsComparisonUntilItIsDeleted() {
    String page = driver.startComparison("listed", Map.of());
    String list = "/simulation/console/compare?operation=listed&network=" + NETWORK;
    assertThat(driver.root().get(list).asString()).contains(page);

    driver.submit(page, Map.of("step", List.of("delete"))).then().body("location", equalTo(list));

    assertThat(driver.root().get(list).asString()).doesNotContain(page);
    driver.root().get(page).then().statusCode(404);
  }

  @Test
  void cancelsAComparison() {
    String page = driver.startComparison("cancelled", Map.of("vans", List.of("1")));

    driver.submit(page, Map.of("step", List.of("cancel"))).then().statusCode(200);

    assertThat(driver.root().get(page).asString()).contains("The comparison was cancelled.");
  }

  @Test
  void keepsTheHighestRevisionOfARealDay() {
    driver.postRealDay("revised", 2, "2026-03-02", 20);
    driver.postRealDay("revised", 1, "2026-03-02", 10);
    driver.postRealDay("revised", 3, "2026-03-03", 30);

    eventually(
        () ->
            driver
                .api()
                .get("/v1/operations/revised/ledger")
                .then()
                .body("ledger.revenue", equalTo(List.of(20f, 30f)))
                .body("expected.revenue", equalTo(List.of(7f, 7f))));
  }

  @Test
  void showsAnOperationsProfitToDate() {
    driver.postRealDay("shown", 1, "2026-03-02", 200);
    driver.postRealDay("shown", 2, "2026-03-03", 300);

    String page = "/console/ledger?operation=shown&network=" + NETWORK;
    eventually(
        () -> driver.api().get(page).then().body(containsString("Profit to date</dt><dd>500<")));
  }

  @Test
  void refusesAnotherSitesPageOnItsOwnPortToo() {
    String runs = stack.directUrl() + "/simulation/v1/runs";
    given().get(runs).then().statusCode(200);
    given().header("Origin", "https://example.org").post(runs + "/0/cancel").then().statusCode(403);
    given().header("Host", "example.org").get(runs).then().statusCode(403);
  }

  @Test
  void refusesABadRequestWithAllItsProblems() {
    driver
        .api()
        .body("{\"days\":0}")
        .post("/v1/runs")
        .then()
        .statusCode(400)
        .body("problems", hasSize(2));
  }

  @Test
  void namesTheFieldThatHasAValueOfTheWrongType() {
    driver
        .api()
        .body("{\"days\":\"many\"}")
        .post("/v1/runs")
        .then()
        .statusCode(400)
        .body(containsString("'days'"));
  }

  @Test
  void refusesABadCustomersFileWithEachFaultyColumn() {
    driver
        .uploadCustomers("time,machine,product\nnoon,Z,cola\n")
        .then()
        .statusCode(400)
        .body("problems.column", equalTo(List.of("time", "machine")));
  }

  @Test
  void refusesToReplayCustomersThatWereNeverUploaded() {
    driver
        .requestRun("0")
        .then()
        .statusCode(404)
        .body("message", equalTo("the network has no recorded customers '0'"));
  }

  @Test
  void namesARunThatDoesNotExist() {
    driver
        .api()
        .get("/v1/runs/0")
        .then()
        .statusCode(404)
        .body("message", equalTo("there is no run '0'"));
  }
}
