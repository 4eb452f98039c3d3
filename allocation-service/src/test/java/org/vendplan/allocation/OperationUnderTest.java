package org.vendplan.allocation;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperateRequest;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;
import org.vendplan.intake.network.NetworkWriter;

/**
 * One operation behind the allocation service's REST routes. Its policy, yang, needs no routing.
 */
record OperationUnderTest(String url, String name) {
  RequestSpecification api() {
    return given()
        .baseUri(url)
        .basePath("/allocation/v1/operations/" + name)
        .contentType("application/json");
  }

  /** The body of a request that operates this network. */
  String requestFor(Network network, LocalDate start) throws IOException {
    var zip = new ByteArrayOutputStream();
    NetworkWriter.write(network, zip);
    String id =
        given()
            .contentType("application/zip")
            .body(zip.toByteArray())
            .post(url + "/allocation/v1/networks")
            .then()
            .statusCode(201)
            .extract()
            .path("id");
    return Json.write(new OperateRequest(id, "yang", start.toString()));
  }

  NetworkChanges operate(Network network, LocalDate start) throws IOException {
    return read(api().body(requestFor(network, start)).put(), OperationStatus.class).changes();
  }

  ImportSummary record(String csv, String query) {
    return read(
        api()
            .contentType("text/csv")
            .body(csv.getBytes(UTF_8))
            .post("/records/file?name=sales.csv" + query),
        ImportSummary.class);
  }

  ImportSummary record(String csv) {
    return record(csv, "");
  }

  ImportSummary undo(int upload) {
    return read(api().post("/uploads/" + upload + "/undo"), ImportSummary.class);
  }

  OperationStatus settle() {
    OperationStatus settled =
        await()
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofMillis(30))
            .atMost(Duration.ofMinutes(2))
            .until(() -> get("", OperationStatus.class), status -> !status.busy());
    assertThat(settled.failure()).isNull();
    return settled;
  }

  /** By machine and date, as in "A 2026-03-09", for four weeks. Days without any are left out. */
  Map<String, Double> revenueFrom(LocalDate start) {
    settle();
    Map<String, Double> revenue = new TreeMap<>();
    for (MachineDaySales day :
        get("/expectations?from=" + start + "&to=" + start.plusWeeks(4), MachineDaySales[].class)) {
      revenue.merge(
          day.machine() + " " + day.date(),
          Math.rint(100 * day.actual().revenue()) / 100,
          Double::sum);
    }
    revenue.values().removeIf(amount -> amount == 0);
    return revenue;
  }

  MachineStatus machine(String machine) {
    settle();
    return Stream.of(get("/machines", MachineStatus[].class))
        .filter(status -> status.machine().equals(machine))
        .findFirst()
        .orElseThrow();
  }

  <T> T get(String route, Class<T> type) {
    return read(api().get(route), type);
  }

  private static <T> T read(io.restassured.response.Response response, Class<T> type) {
    assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
    return Json.read(response.asString(), type);
  }
}
