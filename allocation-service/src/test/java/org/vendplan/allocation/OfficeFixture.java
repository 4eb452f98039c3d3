package org.vendplan.allocation;

import static io.restassured.RestAssured.given;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.allocation.operation.journal.RandomHistory;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.network.Network;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.stack.SingleServiceStack;

/**
 * Office work on an operation of machines A, B and C that began on 20 October. T1 sold for 10 on
 * that day, and T2 for 6 on the next. It is now the 28th, before the morning.
 */
abstract class OfficeFixture {
  static final LocalDate START = RandomHistory.START;
  static final String HEADER = "transaction,time,machine,product,quantity,amount,status\n";
  static final String T1 = "T1,2026-10-20T10:00:01+02:00,A,Cola,5,10.00,OK\n";
  static final String T2 = "T2,2026-10-21T10:00:01+02:00,A,Cola,3,6.00,OK\n";
  static final String TUESDAY = HEADER + T1 + T2;
  static final Map<String, Double> TEN_AND_SIX = Map.of("A 2026-10-20", 10.0, "A 2026-10-21", 6.0);

  static SingleServiceStack stack;
  private static int operations;

  final OperationUnderTest operation = new OperationUnderTest(stack.url(), "books" + ++operations);
  final Map<String, String> files =
      new HashMap<>(
          Map.of(
              "settings.yaml", "currency: EUR\nmachine_cost_per_day: 1\n",
              "depots.csv", "depot,x,y\nNorth,0,0\nSouth,50,0\n",
              "machines.csv",
                  "machine,x,y,compartments,compartment_capacity\n"
                      + "A,1,0,10,10\n"
                      + "B,2,0,10,10\n"
                      + "C,49,0,10,10\n",
              "products.csv", "product,price\nCola,2\nTea,3\n",
              "demand.csv", "machine,product,daily_mean\nA,Cola,4\nA,Tea,1\nB,Cola,2\nC,Tea,2\n"));

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Path clock = Files.writeString(home.resolve("clock"), "2026-10-28T05:00:00Z");
    // No shift begins, since nothing here would route it.
    stack =
        new SingleServiceStack(
            home.resolve("stack"), "allocation", Map.of("VENDPLAN_CLOCK_FILE", clock.toString()));
  }

  @AfterAll
  static void stop() throws Exception {
    stack.close();
  }

  Network network() throws IOException {
    Path copy = Files.createTempDirectory(folder, "network");
    for (var file : files.entrySet()) {
      Files.writeString(copy.resolve(file.getKey()), file.getValue());
    }
    return NetworkReader.read(copy).network();
  }

  NetworkChanges operate() throws IOException {
    NetworkChanges changes = operation.operate(network(), START);
    operation.settle();
    return changes;
  }

  void replaceEverywhere(String regex, String replacement) {
    files.replaceAll((name, text) -> text.replaceAll(regex, replacement));
  }

  Map<String, Double> revenue() {
    return operation.revenueFrom(START);
  }

  Response pinOneTeaAtA(Integer version) {
    return given()
        .header("Vendplan-Console", "true")
        .header("If-Match", version == null ? "*" : "\"" + version + "\"")
        .contentType("application/json")
        .body(
            Map.of(
                "fields",
                Map.of(
                    "machine",
                    List.of("A"),
                    "product",
                    List.of("Tea"),
                    "compartments",
                    List.of("1"))))
        .post(stack.url() + "/allocation/console/" + operation.name() + "/machine");
  }

  Network exported() throws IOException {
    operation.settle();
    return NetworkReader.read(
            Files.write(
                folder.resolve("export.zip"), operation.api().get("/export.zip").asByteArray()))
        .network();
  }
}
