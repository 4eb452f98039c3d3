package org.vendplan.routing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.stack.SingleServiceStack;

/** The packaged service on real Kafka and PostgreSQL. The tests play the other services. */
class RoutingIT {
  /** Two customers of one unit each, on a round trip of 3 + 5 + 4. */
  private static final String TRIANGLE =
      """
      DIMENSION: 3
      CAPACITY: 2
      NODE_COORD_SECTION
      1 0 0
      2 0 3
      3 4 0
      DEMAND_SECTION
      1 0
      2 1
      3 1
      """;

  private static SingleServiceStack stack;

  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("A", 3, 4, 1, 9, 5);

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    stack = new SingleServiceStack(home, "routing");
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  @Test
  void routesADayThatArrivesBeforeItsNetwork() {
    MachinesDue due = due("early", 1, "A");
    stack.send(due);
    sendNetwork("early");

    var stop = new RouteStop(due.refills().get(0), new RouteLeg(5, 5), new RouteLeg(5, 5));
    assertThat(answerTo(due).routes())
        .containsExactly(new Route("D-1", "van", List.of(List.of(stop))));
  }

  @Test
  void answersADayOnceHoweverOftenItArrives() {
    MachinesDue due = due("repeated", 1, "A");
    stack.send(due);
    stack.send(due);
    sendNetwork("repeated");
    answerTo(due);

    stack.send(due);
    stack.send(due("repeated", 2, "A"));
    answerTo(due("repeated", 2, "A"));

    assertThat(stack.events(RoutesBuilt.class))
        .filteredOn(routes -> routes.identity().equals(due.identity()))
        .hasSize(1);
  }

  @Test
  void routesARealDayWithOnlyTheVansThatAreThereToday() {
    fixture.van("cheap", 9, 10, 1).van("dear", 9, 99, 1);
    sendNetwork("real");
    var day = new RealDay("operation", "D", true, 1, "real", Policy.PROFIT);
    var refills = List.of(NetworkFixture.refill("A", 5));
    var due = new MachinesDue(day, 1, refills, List.of(), Map.of("cheap", 0));

    stack.send(due);

    assertThat(answerTo(due).routes()).extracting(Route::vehicle).containsExactly("dear");
  }

  @Test
  void takesANetworkThatNeedsManyRecords() {
    var random = new Random(1);
    for (int i = 0; i < 40_000; i++) {
      fixture.machine("M" + i, random.nextDouble(), random.nextDouble(), 1, 9, random.nextDouble());
    }
    var large = new NetworkChecked("large", fixture.network());
    assertThat(EventEnvelope.wrap(large)).hasSizeGreaterThan(1);

    stack.send(large);
    stack.send(due("large", 1, "M39999"));

    assertThat(answerTo(due("large", 1, "M39999")).routes()).hasSize(1);
  }

  @Test
  void losesNoDayWhenItIsKilled() throws Exception {
    sendNetwork("crash");
    IntStream.rangeClosed(1, 200).forEach(day -> stack.send(due("crash", day, "A")));
    answerTo(due("crash", 1, "A"));

    stack.killAndRestart();

    eventually(
        () ->
            assertThat(stack.events(RoutesBuilt.class).stream().distinct())
                .filteredOn(routes -> routes.trial().run().equals("crash"))
                .hasSize(200));
    eventually(() -> given().get(url("/q/health")).then().statusCode(200));
  }

  @Test
  void answersGapOptionsWithACalendar() {
    var id = new PlanId("job", "calendar", Policy.PROFIT, "D");
    var daily = new VisitGapOption(0, 1, 200, 5, 0, 0);
    var everyOtherDay = new VisitGapOption(0, 2, 390, 9, 0, 0);
    stack.send(
        new OptionsOffered(id, List.of(new MachineGapOptions("A", List.of(daily, everyOtherDay)))));
    sendNetwork("calendar");

    VisitCalendar calendar =
        stack.awaitEvent(CalendarChosen.class, chosen -> chosen.id().equals(id)).calendar();

    assertThat(calendar.rounds().stream().filter(day -> !day.isEmpty()).count() * 2)
        .isEqualTo(calendar.days());
  }

  @Test
  void failsTheJobOfADayWithAnUnknownMachineAndGoesOn() {
    sendNetwork("bad");
    stack.send(due("bad", 1, "stranger"));
    stack.send(due("bad", 2, "A"));

    assertThat(causeOfDeadLetter(letter -> "bad".equals(letter.failedJob())))
        .isEqualTo("depot 'D' has no machine 'stranger'");
    assertThat(answerTo(due("bad", 2, "A")).routes()).hasSize(1);
  }

  @Test
  void staysHealthyAndGoesOnAfterAnUnreadableDay() {
    sendNetwork("unreadable");
    stack.send(Topic.DUE_MACHINES, due("unreadable", 1, "A").key(), "{broken");
    stack.send(due("unreadable", 2, "A"));

    assertThat(causeOfDeadLetter(letter -> letter.value().equals("{broken")))
        .contains("unreadable JSON");
    assertThat(answerTo(due("unreadable", 2, "A")).routes()).hasSize(1);
    given().get(url("/q/health")).then().statusCode(200);
  }

  @Test
  void countsDeadLettersByTopic() {
    stack.send(Topic.VISIT_OPTIONS, "key", "{first");
    stack.send(Topic.VISIT_OPTIONS, "key", "{second");

    String count = "vendplan_dead_letters_total{topic=\"visit-options\"} 2";
    eventually(() -> given().get(url("/q/metrics")).then().body(containsString(count)));
  }

  @Test
  void publishesTheHandlingTimeOfATopicBeforeItsFirstEvent() {
    String bucket = "vendplan_event_handling_seconds_bucket{topic=\"ended-runs\",le=\"0.01\"}";

    given().get(url("/q/metrics")).then().body(containsString(bucket));
  }

  static Stream<Arguments> badRecords() {
    return Stream.of(
        Arguments.of("not a JSON object", "null"),
        Arguments.of("unreadable JSON", ""),
        Arguments.of("unreadable JSON", "\0"),
        Arguments.of("version 2", "{\"version\":2}"),
        Arguments.of("no data", "{\"version\":1}"),
        Arguments.of("no 'network'", "{\"version\":1,\"data\":{\"id\":\"x\"}}"),
        Arguments.of(
            "damaged",
            "{\"version\":1,\"part\":{\"digest\":\"d\",\"index\":0,\"count\":1,\"text\":\"AAAA\"}}"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("badRecords")
  void namesWhatIsWrongWithABadRecord(String cause, String value) {
    stack.send(Topic.NETWORKS, "key", value);

    assertThat(causeOfDeadLetter(letter -> letter.value().equals(value))).contains(cause);
  }

  @Test
  void solvesASmallInstanceWhileALongSearchRuns() {
    String slow = startSearch(TRIANGLE, "?seconds=3000");
    String quick = startSearch(TRIANGLE, "");

    awaitState(quick, "done");

    assertThat(given().get(quick + "/solution").asString())
        .matches("Route #1: (1 2|2 1)\nCost 12\n");
    given().post(slow + "/cancel").then().body("state", equalTo("cancelled"));
  }

  @Test
  void reportsTheProgressOfARunningSearch() {
    String search = startSearch(TRIANGLE, "?seconds=100");

    eventually(() -> assertThat(given().get(search).<Integer>path("done")).isBetween(1, 99));
    given().post(search + "/cancel").then().statusCode(200);
  }

  @Test
  void hasNoSolutionForACancelledSearch() {
    String search = startSearch(TRIANGLE, "?seconds=3000");

    given().post(search + "/cancel").then().body("state", equalTo("cancelled"));

    given()
        .get(search + "/solution")
        .then()
        .statusCode(409)
        .body(containsString("the job is cancelled"));
  }

  @Test
  void failsASearchWhoseVansCannotServeEveryCustomer() {
    // The two vans hold 6 units in all, but each has room for only one customer.
    String instance =
        """
        DIMENSION: 4
        CAPACITY: 3
        VEHICLES: 2
        NODE_COORD_SECTION
        1 0 0
        2 0 3
        3 4 0
        4 4 3
        DEMAND_SECTION
        1 0
        2 2
        3 2
        4 2
        """;
    String search = startSearch(instance, "");

    awaitState(search, "failed");

    given().get(search).then().body("failure", containsString("no routes were found"));
  }

  @Test
  void deletesASearchOnlyOnceItHasEnded() {
    String search = startSearch(TRIANGLE, "?seconds=3000");
    given().delete(search).then().statusCode(409);
    given().post(search + "/cancel");

    given().delete(search).then().statusCode(204);

    given().get(search).then().statusCode(404);
  }

  @Test
  void refusesASettingThatIsNotANumber() {
    postSearch(TRIANGLE, "?seconds=soon").then().statusCode(400).body(containsString("'soon'"));
  }

  private void sendNetwork(String id) {
    stack.send(new NetworkChecked(id, fixture.network()));
  }

  /** The run and its network share one name. */
  private static MachinesDue due(String name, int day, String machine) {
    var trial = new Trial(name, name, Policy.PAPER, 1, "D");
    return new MachinesDue(trial, day, List.of(NetworkFixture.refill(machine, 5)), List.of());
  }

  private static DailyDispatch answerTo(MachinesDue due) {
    Predicate<RoutesBuilt> answersIt = routes -> routes.identity().equals(due.identity());
    return stack.awaitEvent(RoutesBuilt.class, answersIt).dispatch();
  }

  private static String causeOfDeadLetter(Predicate<DeadLetter> wanted) {
    return stack.awaitEvent(DeadLetter.class, wanted).cause();
  }

  private static String url(String path) {
    return stack.url() + "/routing" + path;
  }

  private static Response postSearch(String instance, String query) {
    return given().body(instance).post(url("/v1/searches" + query));
  }

  /** Returns the job's URL. */
  private static String startSearch(String instance, String query) {
    String id = postSearch(instance, query).then().statusCode(202).extract().path("id");
    return url("/v1/searches/" + id);
  }

  private static void awaitState(String search, String state) {
    eventually(() -> given().get(search).then().body("state", equalTo(state)));
  }

  private static void eventually(Runnable assertion) {
    await().atMost(Duration.ofMinutes(2)).pollInSameThread().untilAsserted(assertion::run);
  }
}
