package org.vendplan.cli.wholestack;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.DayAmendment;

/**
 * An operation with a night shift, from the command. It comes late in time, and is deleted again.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OfficeCases {
  private static final LocalDate START = LocalDate.of(2026, 6, 1);

  private CommandShell shell;
  private OperationApi operation;

  private static void setClock(int day, String time) throws IOException {
    WholeStackIT.stack.setClock(Instant.parse(START.plusDays(day) + "T" + time + ":00Z"));
  }

  @BeforeAll
  void operate(@TempDir Path folder) throws Exception {
    shell = WholeStackIT.stack.shellIn(folder);
    operation = new OperationApi(WholeStackIT.stack.url(), "night");
    for (String other :
        given().get(operation.url() + "/allocation/v1/operations").as(String[].class)) {
      given()
          .post(operation.url() + "/allocation/v1/operations/{name}/stop", other)
          .then()
          .statusCode(200);
    }
    setClock(0, "12:00");
    shell.write(
        "net/settings.yaml", "shift_start: 22:00\nshift_end: 05:00\nvehicle_cost_per_day: 5\n");
    shell.write("net/depots.csv", "depot,x,y\nDepot,0,0\n");
    shell.write(
        "net/machines.csv",
        "machine,x,y,compartments,compartment_capacity\nA,1,0,2,10\nB,2,0,2,10\n");
    shell.write("net/products.csv", "product,price\ncola,2\n");
    shell.write("net/demand.csv", "machine,product,daily_mean\nA,cola,4\nB,cola,4\n");
    shell.succeed("operate net --name night");
  }

  @Test
  @Order(1)
  void afterMidnightTodayIsTheShiftThatIsOut() throws Exception {
    setClock(0, "21:30");
    operation.awaitIssuedRoutes(START);
    setClock(1, "01:30");

    assertThat(shell.succeed("dispatch night --date today --out out").out())
        .contains("2026-06-01, as issued");
    assertThat(shell.succeed("dispatch night --out out").out()).contains("2026-06-02: a preview");
  }

  @Test
  @Order(2)
  void withoutDriversReportsNoMachineIsRoutedDailyAndNoUnitIsSoldAndLost() throws Exception {
    int stopsInTheLastWeek = 0;
    for (int day = 1; day <= 14; day++) {
      setClock(day, "20:00");
      List<FieldReport.SaleLine> sales = new ArrayList<>();
      for (String machine : List.of("A", "B")) {
        sales.add(
            new FieldReport.SaleLine(
                START.plusDays(day) + "T15:00", machine, "cola", 4.0, null, null));
      }
      operation.record(new FieldReport(sales, null, null));
      setClock(day, "21:30");
      int stops = operation.awaitIssuedRoutes(START.plusDays(day)).dispatch().refills().size();
      stopsInTheLastWeek += day > 7 ? stops : 0;
    }

    assertThat(stopsInTheLastWeek).isBetween(2, 6);
    assertThat(operation.settle().warnings().toString())
        .contains("refills that no driver has reported");
    operation.awaitLedger(
        total -> {
          assertThat(total.unitsSold()).isEqualTo(14 * 8);
          assertThat(total.unitsLost()).isLessThan(8);
        });
  }

  @Test
  @Order(3)
  void longSearchesHoldUpNeitherANewPlanNorTheMorning() throws Exception {
    String instance =
        IntStream.rangeClosed(1, 60)
                .mapToObj(i -> i + " " + i * 37 % 101 + " " + i * 53 % 97 + "\n")
                .collect(
                    Collectors.joining("", "DIMENSION: 60\nCAPACITY: 9\nNODE_COORD_SECTION\n", ""))
            + IntStream.rangeClosed(1, 60)
                .mapToObj(i -> i + (i == 1 ? " 0\n" : " 1\n"))
                .collect(Collectors.joining("", "DEMAND_SECTION\n", ""));
    String searches = operation.url() + "/routing/v1/searches";
    int workers = Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));
    List<String> jobs =
        Stream.generate(
                () ->
                    given()
                        .body(instance.getBytes(UTF_8))
                        .contentType("application/octet-stream")
                        .post(searches + "?seconds=3600")
                        .then()
                        .statusCode(202)
                        .extract()
                        .<String>path("id"))
            .limit(workers)
            .toList();
    try {
      shell.write("net/products.csv", "product,price\ncola,2.5\n");
      shell.succeed("operate net --name night");
      setClock(15, "21:30");

      assertThat(operation.awaitIssuedRoutes(START.plusDays(15)).issued()).isTrue();
      jobs.forEach(
          job -> given().get(searches + "/" + job).then().body("state", equalTo("running")));
    } finally {
      jobs.forEach(job -> given().post(searches + "/" + job + "/cancel"));
    }
  }

  @Test
  @Order(4)
  void anUploadIsListedAndUndoneByItsNumber() throws Exception {
    shell.write(
        "late.csv", "time,machine,product\n2026-06-03T09:00,A,cola\n2026-06-03T09:00,Z,cola\n");
    shell.succeed("record night late.csv");

    assertThat(shell.succeed("record night --list").out())
        .containsPattern("\n15,\\S+,local user,late.csv,sales log,1,0,1,,\n");
    assertThat(shell.succeed("record night --list 15").out())
        .contains("2,2026-06-03T09:00,A,cola,sold 1,booked", "no machine 'Z'");
    assertThat(shell.succeed("record night --undo 15").out()).contains("1 record taken out");
    assertThat(shell.run("record night --undo 99").status()).isEqualTo(2);
    assertThat(operation.consolePage("/records")).contains("15. late.csv", "Undone by local user");
  }

  @Test
  @Order(5)
  void aRenameIsPreviewedAndThenReachesTheIssuedRoutes() throws Exception {
    operation.amend("today", new DayAmendment(Map.of(), List.of("A")));
    shell.succeed("export night --out copy");
    for (String file : List.of("machines", "demand", "planogram")) {
      shell.write(
          "copy/" + file + ".csv", shell.read("copy/" + file + ".csv").replace("\nA,", "\nHall,"));
    }
    shell.write("copy/renames.csv", "what,old,new\nmachine,A,Hall\n");

    assertThat(shell.succeed("operate copy --name night --dry-run").out())
        .contains("renames 1 machine: 'A' to 'Hall'", "Nothing was changed");
    assertThat(shell.run("operate copy --name night --if-version 1").err())
        .contains("no longer at version 1");
    shell.succeed("operate copy --name night");

    shell.succeed("dispatch night --date today --out out");
    assertThat(shell.read("out/machine-picks.csv")).contains(",Hall,");
    assertThat(shell.succeed("changes night").out())
        .contains("local user,uploaded a network that renames 1 machine");
    operation.awaitLedger(total -> assertThat(total.unitsSold()).isEqualTo(14 * 8));
  }

  @Test
  @Order(6)
  void onlyAStoppedOperationIsDeletedAndItsNameCanBeUsedAgain() throws Exception {
    assertThat(shell.run("operate --name night --delete").err()).contains("stop it first");
    shell.succeed("operate --name night --stop");

    shell.succeed("operate --name night --delete");
    operation.awaitLedger(total -> assertThat(total).isEqualTo(Ledger.EMPTY));

    shell.succeed("operate net --name night");
    operation.record(
        new FieldReport(
            List.of(
                new FieldReport.SaleLine(
                    START.plusDays(15) + "T15:00", "A", "cola", null, null, null)),
            null,
            null));
    operation.awaitLedger(total -> assertThat(total.unitsSold()).isEqualTo(1));
  }
}
