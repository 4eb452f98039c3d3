package org.vendplan.routing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

class RoutingIT {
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

  private static MachinesDue due(String name, int day, String machine) {
    return new MachinesDue(
        new Trial(name, name, Policy.PAPER, 1, "D"),
        day,
        List.of(NetworkFixture.refill(machine, 5)),
        List.of());
  }

  private static DailyDispatch answerTo(MachinesDue due) {
    return stack
        .awaitEvent(RoutesBuilt.class, routes -> routes.identity().equals(due.identity()))
        .dispatch();
  }

  @Test
  void routesADayThatOvertookItsNetworkOnce() {
    MachinesDue due = due("early", 1, "A");
    stack.send(due);
    stack.send(due);
    stack.send(new NetworkChecked("early", fixture.network()));

    assertThat(answerTo(due).routes())
        .containsExactly(
            new Route(
                "D-1",
                "van",
                List.of(
                    List.of(
                        new RouteStop(
                            due.refills().get(0), new RouteLeg(5, 5), new RouteLeg(5, 5))))));
    stack.send(due);
    stack.send(due("early", 2, "A"));
    answerTo(due("early", 2, "A"));
    assertThat(stack.events(RoutesBuilt.class))
        .filteredOn(routes -> routes.identity().equals(due.identity()))
        .hasSize(1);
  }

  @Test
  void takesANetworkThatNeedsManyRecords() {
    Random random = new Random(1);
    IntStream.range(0, 40_000)
        .forEach(
            i ->
                fixture.machine(
                    "M" + i, random.nextDouble(), random.nextDouble(), 1, 9, random.nextDouble()));
    NetworkChecked large = new NetworkChecked("large", fixture.network());
    assertThat(EventEnvelope.wrap(large)).hasSizeGreaterThan(1);

    stack.send(large);
    stack.send(due("large", 1, "M39999"));

    assertThat(answerTo(due("large", 1, "M39999")).routes()).hasSize(1);
  }

  @Test
  void buriesBadRecordsAndGoesOn() {
    stack.send(new NetworkChecked("bad", fixture.network()));
    stack.send(Topic.DUE_MACHINES, due("bad", 1, "A").key(), "{broken");
    stack.send(due("bad", 1, "stranger"));
    stack.send(due("bad", 2, "A"));

    assertThat(
            stack.awaitEvent(DeadLetter.class, letter -> letter.value().equals("{broken")).cause())
        .contains("unreadable JSON");
    assertThat(
            stack.awaitEvent(DeadLetter.class, letter -> "bad".equals(letter.failedJob())).cause())
        .isEqualTo("depot 'D' has no machine 'stranger'");
    assertThat(answerTo(due("bad", 2, "A")).routes()).hasSize(1);
    given().get(stack.url() + "/routing/q/health").then().statusCode(200);
    given()
        .get(stack.url() + "/routing/q/metrics")
        .then()
        .body(containsString("vendplan_dead_letters_total{topic=\"due-machines\"} 2"));
  }

  @Test
  void losesNoDayWhenItIsKilled() throws Exception {
    stack.send(new NetworkChecked("crash", fixture.network()));
    IntStream.rangeClosed(1, 200).forEach(day -> stack.send(due("crash", day, "A")));
    answerTo(due("crash", 1, "A"));

    stack.killAndRestart();

    await()
        .atMost(Duration.ofMinutes(2))
        .pollInSameThread()
        .untilAsserted(
            () ->
                assertThat(
                        stack.events(RoutesBuilt.class).stream()
                            .filter(routes -> routes.trial().run().equals("crash"))
                            .distinct())
                    .hasSize(200));
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(() -> given().get(stack.url() + "/routing/q/health").then().statusCode(200));
  }

  @Test
  void namesWhatIsWrongWithEveryKindOfBadRecord() {
    Map<String, String> causes =
        Map.of(
            "null",
            "not a JSON object",
            "",
            "unreadable JSON",
            "\0",
            "unreadable JSON",
            "{\"version\":2}",
            "version 2",
            "{\"version\":1}",
            "no data",
            "{\"version\":1,\"data\":{\"id\":\"x\"}}",
            "no 'network'",
            "{\"version\":1,\"part\":{\"digest\":\"d\",\"index\":0,\"count\":1,\"text\":\"AAAA\"}}",
            "damaged");
    causes.keySet().forEach(value -> stack.send(Topic.NETWORKS, "key", value));
    causes.forEach(
        (value, cause) ->
            assertThat(
                    stack
                        .awaitEvent(DeadLetter.class, letter -> letter.value().equals(value))
                        .cause())
                .contains(cause));
  }

  private static final String TRIANGLE =
      "DIMENSION: 3\n"
          + "CAPACITY: 2\n"
          + "NODE_COORD_SECTION\n"
          + "1 0 0\n"
          + "2 0 3\n"
          + "3 4 0\n"
          + "DEMAND_SECTION\n"
          + "1 0\n"
          + "2 1\n"
          + "3 1\n";

  private static String search(String query) {
    String searches = stack.url() + "/routing/v1/searches";
    return searches
        + "/"
        + given().body(TRIANGLE).post(searches + query).then().statusCode(202).extract().path("id");
  }

  @Test
  void solvesASmallJobBesideALongOneThatItThenCancels() {
    String slow = search("?seconds=3000");
    String quick = search("");

    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> given().get(quick).then().body("state", equalTo("done")));

    assertThat(given().get(quick + "/solution").asString())
        .matches("Route #1: (1 2|2 1)\nCost 12\n");
    given().post(slow + "/cancel").then().body("state", equalTo("cancelled"));
    given().get(slow + "/solution").then().statusCode(409);
    given()
        .body(TRIANGLE)
        .post(stack.url() + "/routing/v1/searches?seconds=soon")
        .then()
        .statusCode(400)
        .body(containsString("'soon'"));
  }

  @Test
  void answersOptionsWithACalendar() {
    PlanId id = new PlanId("job", "calendar", Policy.PROFIT, "D");
    stack.send(
        new OptionsOffered(
            id,
            List.of(
                new MachineGapOptions(
                    "A",
                    List.of(
                        new VisitGapOption(0, 1, 200, 5, 0, 0),
                        new VisitGapOption(0, 2, 390, 9, 0, 0))))));
    stack.send(new NetworkChecked("calendar", fixture.network()));

    VisitCalendar calendar =
        stack.awaitEvent(CalendarChosen.class, chosen -> chosen.id().equals(id)).calendar();

    assertThat(calendar.rounds().stream().filter(day -> !day.isEmpty()).count() * 2)
        .isEqualTo(calendar.days());
  }
}
