package org.vendplan.simulation;

import static io.restassured.RestAssured.given;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.api.SimulationRequest;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.DayEvent;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.formats.json.Json;
import org.vendplan.simulation.results.InMemoryRunResults;
import org.vendplan.stack.SingleServiceStack;

/** Calls the running service as a user would, and plays the parts of allocation and routing. */
record SimulationTestDriver(SingleServiceStack stack) {
  static final String NETWORK = "abc";

  /** Its name shows whether pages escape HTML. It holds 2 colas, which earn 3 each. */
  static final String MACHINE = "<b>A";

  static final DailyDispatch NO_ROUTES = new DailyDispatch(List.of(), List.of());

  /** Three customers find 2 colas on day 1. On day 2 a van refills them, and one more comes. */
  Trial finishedRun() {
    String customers =
        """
        time,machine,product
        2026-01-06T09:00:00,<b>A,cola
        2026-01-05T09:00:00,<b>A,cola
        2026-01-05T10:00:00,<b>A,cola
        2026-01-05T11:00:00,<b>A,cola
        2026-02-01T11:00:00,<b>A,cola
        """;
    Trial trial = startRun(uploadCustomers(customers).path("id"));
    publishPlan(trial);
    playDay(trial, 1, NO_ROUTES);
    playDay(trial, 2, oneVisit());
    awaitState(trial, "done");
    return trial;
  }

  Response uploadCustomers(String file) {
    return api().contentType("text/csv").body(file).post("/v1/networks/" + NETWORK + "/customers");
  }

  Response requestRun(String customers) {
    var request = new SimulationRequest(NETWORK, List.of("yang"), 2, 1, 1L, customers);
    return api().body(Json.write(request)).post("/v1/runs");
  }

  /** Returns the run's only trial, which has two days. */
  Trial startRun(String customers) {
    Response started = requestRun(customers);
    started.then().statusCode(202).body("stage", equalTo("planning"));
    return new Trial(started.path("id"), NETWORK, Policy.YANG, 1, "D");
  }

  void publishPlan(Trial trial, String... warnings) {
    stack.awaitEvent(PlanRequested.class, request -> request.id().equals(trial.planId()));
    var plan = new MachinePlan(MACHINE, List.of(new ProductAllocation("cola", 1, 2)), 1, 2, false);
    stack.send(new PlanPublished(trial.planId(), new DepotPlan(List.of(plan), List.of(warnings))));
    stack.awaitEvent(DayBegan.class, began -> isDay(began, trial, 1));
  }

  void playDay(Trial trial, int day, DailyDispatch dispatch) {
    stack.awaitEvent(DayBegan.class, began -> isDay(began, trial, day));
    stack.send(new RoutesBuilt(trial, day, dispatch));
  }

  static boolean isDay(DayEvent event, Trial trial, int day) {
    return event.trial().equals(trial) && event.day() == day;
  }

  static DailyDispatch oneVisit() {
    var leg = new RouteLeg(10, 10);
    var stop = new RouteStop(NetworkFixture.refill(MACHINE, 2), leg, leg);
    return new DailyDispatch(List.of(new Route("D-1", "van", List.of(List.of(stop)))), List.of());
  }

  /** Returns the address of the comparison's page. */
  String startComparison(String operation, Map<String, List<String>> whatIf) {
    var fields = new HashMap<>(whatIf);
    Map.of(
            "operation",
            operation,
            "network",
            NETWORK,
            "policy",
            "yang",
            "days",
            "2",
            "replications",
            "1")
        .forEach((name, value) -> fields.put(name, List.of(value)));
    return submit("/simulation/console/compare", fields)
        .then()
        .statusCode(200)
        .extract()
        .path("location");
  }

  Response submit(String page, Map<String, List<String>> fields) {
    return root()
        .header("Vendplan-Console", "true")
        .body(Json.write(Map.of("fields", fields)))
        .post(page);
  }

  void postRealDay(String operation, int revision, String date, double revenue) {
    Ledger ledger = InMemoryRunResults.earning(revenue);
    var day =
        new BookedDayLedger(
            LocalDate.parse(date), "D", Policy.PROFIT, ledger, new SalesFigures(3, 7, 2));
    stack.send(new LedgerPosted(operation, "D", revision, List.of(day)));
  }

  void awaitState(Trial trial, String state) {
    eventually(() -> api().get(path(trial)).then().body("state", equalTo(state)));
  }

  static void eventually(Runnable assertion) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(200))
        .untilAsserted(assertion::run);
  }

  static String path(Trial trial) {
    return "/v1/runs/" + trial.run();
  }

  RequestSpecification api() {
    return root().basePath("/simulation");
  }

  RequestSpecification root() {
    return given().baseUri(stack.url()).contentType("application/json");
  }
}
