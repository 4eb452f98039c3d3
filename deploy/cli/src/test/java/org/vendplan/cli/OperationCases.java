package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.event.FieldReported;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.StackStatus;

/** Four weeks of real operation on an injected clock, through all three services. */
abstract class OperationCases {
  private static final LocalDate FIRST = LocalDate.of(2026, 3, 9);
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
  private static final String NAME = "south.1";

  private Shell shell;
  private final StackStatus stack = WholeStackIT.stack;
  private RetryingRestClient api;
  private String operation;
  private final Field field = new Field(FIRST.atStartOfDay());
  private final Set<Integer> issued = new TreeSet<>();

  @BeforeEach
  void writeTheNetwork(@TempDir Path folder) throws Exception {
    shell = Shell.onSharedStack(folder);
    setClock(FIRST.atTime(5, 0));
    shell.write(
        "net/settings.yaml",
        "time_zone: America/Los_Angeles\n"
            + "working_days: mon, tue, wed, thu, fri\n"
            + "holding_rate_per_day: 0.01\n"
            + "operating_rate: 0\n"
            + "vehicle_cost_per_day: 20\n"
            + "vehicle_cost_per_km: 0.1\n"
            + "give_up: 1\n");
    shell.write("net/depots.csv", "depot,lat,lon,time_zone\nDepot,48.8,9.2,Europe/Berlin\n");
    shell.write(
        "net/machines.csv",
        "machine,lat,lon,compartments,compartment_capacity\n"
            + "=A,48.81,9.2,4,8\n"
            + "<b>B,48.82,9.21,4,8\n"
            + "C,48.8,9.23,4,8\n");
    shell.write("net/products.csv", "product,price\ncola,2\ntea,3\nsoup,4\n");
    shell.write(
        "net/demand.csv",
        "machine,product,daily_mean\n"
            + "=A,cola,3\n"
            + "=A,tea,1\n"
            + "<b>B,cola,3\n"
            + "<b>B,tea,1\n"
            + "C,cola,3\n"
            + "C,tea,1\n");
    shell.write(
        "net/planogram.csv",
        "machine,product,compartments,interval_days\n"
            + "=A,cola,3,7\n"
            + "=A,tea,1,7\n"
            + "<b>B,cola,3,7\n"
            + "<b>B,tea,1,7\n"
            + "C,cola,1,7\n"
            + "C,tea,1,7\n"
            + "C,soup,2,7\n");
    field.stock.put("=A", new TreeMap<>(Map.of("cola", 24, "tea", 8)));
    field.stock.put("<b>B", new TreeMap<>(Map.of("cola", 24, "tea", 8)));
    field.stock.put("C", new TreeMap<>(Map.of("cola", 8, "tea", 8, "soup", 16)));
    api = new RetryingRestClient(stack.url(), null);
    operation = new OperationClient(api, NAME).path();
  }

  @AfterEach
  void stop() throws Exception {
    shell.run("operate --stop --name " + NAME);
  }

  @Test
  void stockAndLedgerComeOutRight() throws Exception {
    assertThat(shell.succeed("operate net --name " + NAME).out())
        .contains("runs from 2026-03-09", "New layouts for 1 machine");
    assertThat(shell.succeed("proposals " + NAME + " --accept C").out())
        .containsPattern("C,accepted,.*,soup,2,0");
    previewsALaterDay();

    liveFourWeeks();

    new OperationClient(api, NAME).awaitUpToDate("");
    MachineStatus[] machines = api.get(operation + "/machines", MachineStatus[].class);
    for (MachineStatus machine : machines) {
      field
          .stock
          .get(machine.machine())
          .forEach(
              (product, units) ->
                  assertThat(machine.stock().getOrDefault(product, 0))
                      .as(machine.machine() + product)
                      .isEqualTo(units));
    }
    assertThat(machines[2].layout()).containsOnlyKeys("cola", "tea");
    checkLedger();
    assertThat(routedDays()).containsExactlyInAnyOrderElementsOf(issued);
    refusesWhatItCannotUse();

    LocalDate monday = FIRST.plusDays(28);
    setClock(monday.atTime(9, 0));
    issuedRoutes(monday);
    OperationChanges changes = new OperationChanges(shell, stack.url(), NAME, monday);
    changes.aDayPlannedAgainKeepsWhatWasDriven();
    changes.aPreviewFollowsTheReports();
    changes.aLaterReportKeepsNobodyWaiting();
    changes.aWrongFileIsTakenOutAgain();
    changes.aRenamedDepotGoesOn();
  }

  private void previewsALaterDay() throws Exception {
    String date = null;
    for (int day = 1; date == null; day++) {
      api.post(operation + "/days/" + FIRST.plusDays(day), Map.of(), DayStatus.class);
      date =
          routes(FIRST.plusDays(day)).dispatch().routes().isEmpty()
              ? null
              : FIRST.plusDays(day).toString();
    }
    assertThat(shell.succeed("dispatch " + NAME + " --date " + date + " --out day").out())
        .contains("a preview");
    assertThat(
            shell.rows("day/van-picks.csv").stream()
                .mapToInt(row -> Integer.parseInt(row.get("packed")))
                .sum())
        .isPositive()
        .isEqualTo(
            shell.rows("day/machine-picks.csv").stream()
                .mapToInt(row -> Integer.parseInt(row.get("packed")))
                .sum());
    assertThat(shell.read("day/driver-sheets.html"))
        .contains("destination=48.8")
        .doesNotContain("<b>B");
    assertThat(shell.read("day/routes.csv")).doesNotContain(",=A");
    assertThat(
            Json.MAPPER
                .readTree(shell.read("day/routes.geojson"))
                .at("/features/0/geometry/coordinates")
                .toString())
        .isEqualTo("[9.2,48.8]");

    String amend = operation + "/days/" + date + "/amendment?depot=Depot";
    api.put(amend, new DayAmendment(Map.of("van", 0), List.of("=A")), DayStatus.class);
    assertThat(routes(LocalDate.parse(date)).dispatch().unserved())
        .extracting(UnservedMachine::machine)
        .contains("=A");
    api.put(amend, DayAmendment.NONE, DayStatus.class);
    routes(LocalDate.parse(date));
  }

  /**
   * The first visit after day 7 is missed, and the first report after day 14 is three days late.
   */
  private void liveFourWeeks() throws Exception {
    String missed = null;
    boolean rolled = false;
    FieldReport late = null;
    int lateUntil = 0;
    for (int day = 1; day <= 28; day++) {
      LocalDate date = FIRST.plusDays(day - 1);
      List<FieldReport.VisitLine> visits = List.of();
      if (day == 24) {
        // The service is down through this day and the next morning.
        field.waitUntil(date.atTime(10, 0));
      } else if (date.getDayOfWeek().getValue() <= 5) {
        if (day == 25) {
          ProcessHandle.of(stack.services().get(0).pid()).orElseThrow().destroyForcibly();
        }
        setClock(date.atTime(day == 25 ? 9 : 7, 0));
        DepotDayRoutes routes = issuedRoutes(date);
        issued.add(day);
        List<String> stops =
            routes.dispatch().refills().stream().map(RefillOrder::machine).toList();
        if (missed != null && !rolled) {
          assertThat(stops).contains(missed);
          assertThat(routes.missed()).containsExactly(missed);
          rolled = true;
        }
        missed = missed == null && day > 7 && !stops.isEmpty() ? stops.get(0) : missed;
        visits = field.drive(routes, date.atTime(10, 0), rolled ? null : missed);
      }
      FieldReport report = new FieldReport(field.sell(date.atTime(14, 0)), null, visits);
      if (late == null && day > 14 && !visits.isEmpty()) {
        late = report;
        lateUntil = day + 3;
      } else {
        api.post(operation + "/records", report, ImportSummary.class);
        assertThat(api.post(operation + "/records", report, ImportSummary.class).added()).isZero();
      }
      if (day == lateUntil) {
        sendTwiceByKafka(late);
      }
    }
    assertThat(rolled).isTrue();
    assertThat(lateUntil).isBetween(15, 28);
    setClock(FIRST.plusDays(27).atTime(23, 0));
    field.waitUntil(FIRST.plusDays(28).atStartOfDay());
  }

  private void checkLedger() {
    double profit = field.revenue / 2 - field.holding - 20 * field.vanDays - 0.1 * field.km;
    await()
        .atMost(Duration.ofSeconds(60))
        .untilAsserted(
            () -> {
              BookedDayLedger[] days =
                  api.get(
                      "/simulation/v1/operations/" + QueryString.escape(NAME) + "/ledger",
                      BookedDayLedger[].class);
              Ledger total =
                  Stream.of(days).map(BookedDayLedger::ledger).reduce(Ledger.EMPTY, Ledger::plus);
              assertThat(days).hasSize(28);
              assertThat(
                      new double[] {
                        total.revenue(),
                        total.holding(),
                        total.visits(),
                        total.vanDays(),
                        total.km(),
                        total.waste(),
                        total.profit()
                      })
                  .containsExactly(
                      new double[] {
                        field.revenue,
                        field.holding,
                        field.visits,
                        field.vanDays,
                        field.km,
                        0,
                        profit
                      },
                      within(1e-6));
            });
    assertThat(
            given()
                .get(stack.url() + "/simulation/q/metrics")
                .asString()
                .lines()
                .filter(
                    line ->
                        line.startsWith(
                            "vendplan_profit{depot=\"Depot\",policy=\"profit\",source=\"real\"")))
        .singleElement()
        .satisfies(
            line ->
                assertThat(Double.parseDouble(line.replaceFirst(".* ", "")))
                    .isCloseTo(profit, within(1e-6)));
  }

  private void refusesWhatItCannotUse() throws Exception {
    shell.write(
        "stock.csv",
        "time,machine,product,stock\n2026-04-05T22:00,C,cola,1\n2026-04-05T22:00,Z,cola,1\n");
    shell.write(
        "bad.csv",
        "time,machine,product,stock\n2026-04-05T22:00,=A,cola,1\n2026-04-05T22:00,C,tea,many\n");
    Shell.Result result = shell.run("record " + NAME + " bad.csv stock.csv");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("bad.csv, row 3, column stock", "no machine 'Z'");
    assertThat(shell.succeed("machines " + NAME).out())
        .containsPattern("C,cola,\\d,[\\d.]+,1,")
        .doesNotContainPattern("A,cola,\\d,[\\d.]+,1,");
    assertThat(shell.run("dispatch " + NAME + " --date 2026-04-01 --out day").err())
        .contains("no routes were issued on 2026-04-01");
    assertThat(shell.run("dispatch nord --out day").err())
        .contains(
            "there is no operation 'nord'; there are: "
                + String.join(", ", api.get("/allocation/v1/operations", String[].class)),
            NAME);
  }

  /** Only looks, so the routes must come unasked. */
  private DepotDayRoutes issuedRoutes(LocalDate date) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(100))
        .ignoreExceptions()
        .until(
            () -> api.get(operation + "/days/" + date, DayStatus.class).depots().get(0),
            DepotDayRoutes::issued);
  }

  private DepotDayRoutes routes(LocalDate date) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> api.get(operation + "/days/" + date, DayStatus.class),
            day -> day.state() != JobState.RUNNING)
        .depots()
        .get(0);
  }

  private void setClock(LocalDateTime time) throws IOException {
    shell.write("clock.new", time.atZone(ZONE).toInstant().toString());
    Files.move(
        shell.folder().resolve("clock.new"), WholeStackIT.clock, StandardCopyOption.ATOMIC_MOVE);
  }

  private void sendTwiceByKafka(FieldReport report) {
    try (KafkaProducer<String, String> producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", stack.kafka()),
            new StringSerializer(),
            new StringSerializer())) {
      for (String id : List.of("first", "again")) {
        FieldReported event = new FieldReported(id, NAME, report);
        producer.send(
            new ProducerRecord<>("field-reports", event.key(), EventEnvelope.wrap(event).get(0)));
      }
    }
  }

  /** The day of each edition of real routes on the topic. */
  private List<Integer> routedDays() {
    Map<String, Integer> days = new HashMap<>();
    try (KafkaConsumer<String, String> consumer =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", stack.kafka(), "auto.offset.reset", "earliest"),
            new StringDeserializer(),
            new StringDeserializer())) {
      consumer.assign(
          consumer.partitionsFor("routes").stream()
              .map(part -> new TopicPartition("routes", part.partition()))
              .toList());
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
      while (ends.entrySet().stream()
          .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        consumer
            .poll(Duration.ofMillis(200))
            .forEach(
                record -> {
                  RoutesBuilt built = EventEnvelope.read(record.value()).open(RoutesBuilt.class);
                  if (built.trial().run().equals("real:" + NAME)) {
                    days.put(built.identity(), built.day());
                  }
                });
      }
    }
    return List.copyOf(days.values());
  }
}
