package org.vendplan.cli.wholestack;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.awaitility.core.ConditionFactory;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.formats.json.Json;

/** The REST routes and pages of an operation that has one depot, named Depot. */
record OperationApi(String url, String name) {
  ImportSummary record(FieldReport report) {
    return read(withBody(report).post(address("/records")), ImportSummary.class);
  }

  List<MachineStatus> machines() {
    return List.of(read(given().get(address("/machines")), MachineStatus[].class));
  }

  List<MachineDaySales> expectations(String query) {
    return List.of(read(given().get(address("/expectations" + query)), MachineDaySales[].class));
  }

  OperationStatus statusAsOf(Instant asOf) {
    return read(given().get(address("?as_of=" + asOf)), OperationStatus.class);
  }

  /** Waits until all that was reported before this call is worked in. */
  OperationStatus settle() {
    Instant now = read(given().get(address("")), OperationStatus.class).asOf();
    OperationStatus settled = patiently().until(() -> statusAsOf(now), status -> !status.busy());
    assertThat(settled.failure()).isNull();
    return settled;
  }

  DepotDayRoutes preview(LocalDate date) {
    read(withBody(Map.of()).post(address("/days/" + date)), DayStatus.class);
    return awaitRoutes(date);
  }

  /** Plans the day again. {@code day} is a date or {@code today}. */
  DepotDayRoutes amend(String day, DayAmendment amendment) {
    String address = address("/days/" + day + "/amendment?depot=Depot");
    return awaitRoutes(read(withBody(amendment).put(address), DayStatus.class).date());
  }

  DepotDayRoutes awaitRoutes(LocalDate date) {
    return patiently().until(() -> day(date), day -> day.state() == JobState.DONE).depots().get(0);
  }

  /** Only reads, so the routes must come unasked. */
  DepotDayRoutes awaitIssuedRoutes(LocalDate date) {
    return patiently()
        .ignoreExceptions()
        .until(() -> day(date).depots().get(0), DepotDayRoutes::issued);
  }

  List<BookedDayLedger> bookedDays() {
    String address = url + "/simulation/v1/operations/" + name + "/ledger";
    return List.of(read(given().get(address), BookedDayLedger[].class));
  }

  /** Waits until the total passes the check, since the books reach simulation through Kafka. */
  void awaitLedger(Consumer<Ledger> check) {
    patiently().untilAsserted(() -> check.accept(ledgerTotal()));
  }

  /** The total once it has stopped changing. */
  Ledger settledLedger() {
    settle();
    var previous = new AtomicReference<Ledger>();
    return patiently()
        .pollInterval(Duration.ofMillis(1500))
        .until(this::ledgerTotal, total -> total.equals(previous.getAndSet(total)));
  }

  String consoleAddress(String page) {
    return url + "/allocation/console/" + name + page;
  }

  String consolePage(String page) {
    return given().get(consoleAddress(page)).then().statusCode(200).extract().asString();
  }

  private Ledger ledgerTotal() {
    return bookedDays().stream().map(BookedDayLedger::ledger).reduce(Ledger.EMPTY, Ledger::plus);
  }

  private DayStatus day(LocalDate date) {
    return read(given().get(address("/days/" + date)), DayStatus.class);
  }

  private String address(String route) {
    return url + "/allocation/v1/operations/" + name + route;
  }

  private static RequestSpecification withBody(Object body) {
    return given().contentType("application/json").body(Json.write(body).getBytes(UTF_8));
  }

  private static <T> T read(Response response, Class<T> type) {
    if (response.statusCode() / 100 != 2) {
      throw new IllegalStateException(response.statusLine() + ": " + response.asString());
    }
    return Json.read(response.asString(), type);
  }

  private static ConditionFactory patiently() {
    return await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(150))
        .atMost(Duration.ofMinutes(2));
  }
}
