package org.vendplan.allocation;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.allocation.operation.journal.RandomHistory;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.VendOutcome;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.formats.json.Json;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.stack.SingleServiceStack;

/**
 * Office work on an operation of machines A, B and C that began on 20 October. T1 sold for 10 on
 * that day, and T2 for 6 on the next. It is now the 28th, before the morning.
 */
class BooksIT {
  private static final LocalDate START = RandomHistory.START;
  private static final String HEADER = "transaction,time,machine,product,quantity,amount,status\n";
  private static final String T1 = "T1,2026-10-20T10:00:01+02:00,A,Cola,5,10.00,OK\n";
  private static final String T2 = "T2,2026-10-21T10:00:01+02:00,A,Cola,3,6.00,OK\n";
  private static final String TUESDAY = HEADER + T1 + T2;
  private static final Map<String, Double> TEN_AND_SIX =
      Map.of("A 2026-10-20", 10.0, "A 2026-10-21", 6.0);

  private static SingleServiceStack stack;
  private static int operations;

  private final OperationUnderTest operation =
      new OperationUnderTest(stack.url(), "books" + ++operations);
  private final Map<String, String> files =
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

  private Network network() throws IOException {
    Path copy = Files.createTempDirectory(folder, "network");
    for (var file : files.entrySet()) {
      Files.writeString(copy.resolve(file.getKey()), file.getValue());
    }
    return NetworkReader.read(copy).network();
  }

  private NetworkChanges operate() throws IOException {
    NetworkChanges changes = operation.operate(network(), START);
    operation.settle();
    return changes;
  }

  private void replaceEverywhere(String regex, String replacement) {
    files.replaceAll((name, text) -> text.replaceAll(regex, replacement));
  }

  private Map<String, Double> revenue() {
    return operation.revenueFrom(START);
  }

  @Test
  void anUndoLeavesWhatAnotherFileAlsoHolds() throws IOException {
    operate();
    operation.record(TUESDAY);
    String wednesday = TUESDAY + "T3,2026-10-22T10:00:01+02:00,A,Cola,1,2.00,OK\n";
    assertThat(operation.record(wednesday))
        .extracting("added", "repeated", "upload")
        .containsExactly(1L, 2L, 2);

    assertThat(operation.record(wednesday, "&undo=true").added()).isEqualTo(-1);

    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
    assertThat(operation.get("/uploads", JournalEntry[].class))
        .extracting(JournalEntry::number, JournalEntry::sender, JournalEntry::undoneBy)
        .containsExactly(tuple(2, "local user", "local user"), tuple(1, "local user", null));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRefundHoldsInWhicheverOrderTheFilesCome(boolean refundFirst) throws IOException {
    operate();
    String refund = HEADER + T1.replace("OK", "Refunded");

    operation.record(refundFirst ? refund : TUESDAY);
    operation.record(refundFirst ? TUESDAY : refund);

    assertThat(revenue()).isEqualTo(Map.of("A 2026-10-21", 6.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRenamedProductIsBookedOnceAndKeepsItsCompartments(boolean stated) throws IOException {
    operate();
    operation.record(TUESDAY);
    MachineStatus before = operation.machine("A");
    replaceEverywhere("Cola", "Coke");
    if (stated) {
      files.put("renames.csv", "what,old,new\nproduct,Cola,Coke\n");
    }

    NetworkChanges changes = operate();
    operation.record(TUESDAY.replace("Cola", "Coke"));

    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
    assertThat(operation.machine("A").layout()).containsEntry("Coke", before.layout().get("Cola"));
    assertThat(operation.machine("A").stock()).containsEntry("Coke", before.stock().get("Cola"));
    assertThat(changes.warnings()).hasSize(stated ? 0 : 1);
  }

  @Test
  void aRenamedMachinesLateSalesAreBookedOnceUnderEitherName() throws IOException {
    operate();
    operation.record(HEADER + T1);
    operation.settle();
    replaceEverywhere("\nA,", "\nZ,");
    files.put("renames.csv", "what,old,new\nmachine,A,Z\n");

    operate();
    operation.record(TUESDAY);
    operation.record(TUESDAY.replace(",A,", ",Z,"));

    assertThat(revenue()).isEqualTo(Map.of("Z 2026-10-20", 10.0, "Z 2026-10-21", 6.0));
  }

  @Test
  void aRenameThatIsStatedLateJoinsTheBooks() throws IOException {
    operate();
    operation.record(TUESDAY);
    replaceEverywhere("\nA,1,", "\nZ,48,");
    replaceEverywhere("\nA,", "\nZ,");
    operate();
    operation.record(TUESDAY.replace(",A,", ",Z,"));
    assertThat(revenue()).hasSize(4);

    files.put("renames.csv", "what,old,new\nmachine,A,Z\n");
    operate();

    assertThat(revenue()).isEqualTo(Map.of("Z 2026-10-20", 10.0, "Z 2026-10-21", 6.0));
  }

  @Test
  void aRemovedMachinesLateSalesAreBookedEvenIfItsDepotHasGoneToo() throws IOException {
    operate();
    operation.record(HEADER + T1);
    operation.settle();
    replaceEverywhere("\n[AB],.*", "");

    assertThat(operate().inWords()).containsExactly("removes 2 machines: 'A', 'B'");
    operation.record(TUESDAY);

    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
  }

  @Test
  void aMachineThatWasLeftOutComesBackWithItsPinsStockAndPast() throws IOException {
    operate();
    operation.record(HEADER + T1);
    pinOneTeaAtA(null).then().statusCode(200);
    MachineStatus before = operation.machine("A");
    Map<String, String> whole = Map.copyOf(files);
    replaceEverywhere("\nA,.*", "");
    operate();

    files.putAll(whole);
    assertThat(operate().inWords()).containsExactly("brings back 1 machine: 'A'");

    assertThat(operation.machine("A"))
        .extracting("layout", "stock")
        .containsExactly(before.layout(), before.stock());
    assertThat(exported().machines().get(0).pins().products()).isEqualTo(Map.of("Tea", 1));
    operation.record(TUESDAY);
    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
  }

  @Test
  void aTimeZoneThatIsStatedLaterMovesSalesAndDoublesNone() throws IOException {
    operate();
    String log = "time,machine,product,amount\n2026-10-21T00:30:05+02:00,A,Cola,2\n";
    operation.record(log);
    assertThat(revenue()).isEqualTo(Map.of("A 2026-10-20", 2.0));

    files.merge("settings.yaml", "time_zone: Europe/Berlin\n", String::concat);
    operate();
    operation.record(log);

    assertThat(revenue()).isEqualTo(Map.of("A 2026-10-21", 2.0));
  }

  @Test
  void oneIdWithAndWithoutItsFractionIsOneSale() throws IOException {
    operate();
    String exact = T1.replace(":01+", ":01.250+");

    operation.record(HEADER + exact + T1 + T2);
    operation.record(TUESDAY);

    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
  }

  @Test
  void theHourThatComesTwiceHasTwoSales() throws IOException {
    files.merge("settings.yaml", "time_zone: Europe/Berlin\n", String::concat);
    operate();

    for (String offset : List.of("+02:00", "+01:00", "+02:00")) {
      operation.record("time,machine,product,amount\n2026-10-25T02:30" + offset + ",A,Cola,2\n");
    }

    assertThat(revenue()).isEqualTo(Map.of("A 2026-10-25", 4.0));
  }

  @Test
  void rowsThatAreSetAsideAreNamedAndBookedOnceTheirCauseIsMended() throws IOException {
    operate();

    ImportSummary summary =
        operation.record(
            TUESDAY
                + "T3,2026-10-22T10:00:00,A,Cola,400638,2,OK\n"
                + "T4,2026-10-22T10:00:00,D,Cola,1,2,OK\n"
                + "T5,2026-10-22T11:00:00,A,,1,2,OK\n");
    assertThat(summary.warnings().toString()).contains("cannot have sold 400638", "no machine 'D'");
    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
    assertThat(operation.machine("A").demand().get("Cola")).isLessThan(10);
    files.merge("machines.csv", "D,3,0,10,10\n", String::concat);
    files.merge("demand.csv", "D,Cola,1\n", String::concat);
    operate();

    assertThat(revenue()).hasSize(3).containsEntry("D 2026-10-22", 2.0);
    assertThat(
            operation
                .api()
                .get("/uploads/1/rows.csv")
                .asString()
                .lines()
                .skip(1)
                .sorted()
                .map(line -> line.replaceAll(",.*?,.*?,.*?,.*?,\"?", " ").replaceAll(",.*", "")))
        .containsExactly("2 booked", "3 booked", "4 set aside", "5 booked", "6 set aside");
  }

  @Test
  void anotherCurrencyIsRefused() throws IOException {
    operate();
    replaceEverywhere("EUR", "HUF");

    operation
        .api()
        .body(operation.requestFor(network(), START))
        .put()
        .then()
        .statusCode(400)
        .body("problems[0].cause", containsString("the books are kept in EUR"));
  }

  @Test
  void salesBeyondTheStockShowARefillAndThePlannerIsTold() throws IOException {
    files.put(
        "planogram.csv", "machine,product,compartments,interval_days\nA,Cola,1,2\nA,Tea,9,2\n");
    operate();

    operation.record(
        START
            .datesUntil(START.plusDays(8))
            .map(date -> date + "T12:00,A,Cola,4\n")
            .collect(Collectors.joining("", "time,machine,product,quantity\n", "")));

    assertThat(operation.settle().warnings().toString())
        .contains("refills that no driver has reported", "'A'");
    assertThat(operation.machine("A").lastVisit()).isEqualTo(START.plusDays(6));
    assertThat(operation.machine("A").stock()).containsEntry("Cola", 2);
  }

  @Test
  void theSecondOfTwoPlannersIsTold() throws IOException {
    operate();
    int seen = operation.settle().version();
    pinOneTeaAtA(seen).then().statusCode(200);

    pinOneTeaAtA(seen)
        .then()
        .statusCode(412)
        .body("message", containsString("local user pinned 1 compartment of 'Tea' at 'A'"));
    operation.api().header("If-Match", seen).post("/stop").then().statusCode(412);

    assertThat(operation.get("/changes", OperationChange[].class))
        .extracting(OperationChange::version)
        .containsExactly(2, 1);
    assertThat(operation.settle().running()).isTrue();
  }

  @Test
  void aPreviewOfAnUpdateChangesNothing() throws IOException {
    operate();
    replaceEverywhere("\nA,.*", "");

    operation
        .api()
        .body(operation.requestFor(network(), START))
        .post("/update-preview")
        .then()
        .body("removed[0].name", equalTo("A"));

    assertThat(operation.settle().version()).isEqualTo(1);
    assertThat(operation.machine("A").layout()).isNotEmpty();
  }

  @Test
  void anExportStartsAnotherOperationWithTheSameLayoutsAndPins() throws IOException {
    operate();
    pinOneTeaAtA(null).then().statusCode(200);
    var copy = new OperationUnderTest(stack.url(), "copy");

    copy.operate(exported(), START);

    assertThat(copy.machine("A").layout()).isEqualTo(operation.machine("A").layout());
    assertThat(copy.get("/proposals", LayoutProposal[].class))
        .filteredOn(LayoutProposal::accepted)
        .singleElement()
        .satisfies(forced -> assertThat(forced.layout()).containsEntry("Tea", 1));
  }

  @Test
  void whatAnOlderReleaseWritesMeanwhileJoinsTheJournal() throws Exception {
    operate();
    operation.record(HEADER + T1);
    MachineJournal older = MachineJournal.empty();
    older.add(new Sale(START.plusDays(1).atTime(8, 0, 1), "A", "Cola", 3, 6.0, "T2"));
    try (Connection database = stack.database("allocation");
        var insert =
            database.prepareStatement("insert into journal values (?, 'A', '2026-10-21', ?)")) {
      insert.setString(1, operation.name());
      insert.setBytes(2, Json.pack(older));
      insert.execute();
    }

    operation.record(HEADER + T1 + "T3,2026-10-22T10:00:00,B,Cola,1,2,OK\n");
    operation.undo(3);
    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
    assertThat(operation.get("/uploads?before=3&limit=1", JournalEntry[].class))
        .extracting(JournalEntry::kind)
        .containsExactly("opening");

    assertThat(operation.record(HEADER + T2, "&undo=true").added()).isEqualTo(-1);
    assertThat(revenue()).isEqualTo(Map.of("A 2026-10-20", 10.0));
  }

  @Test
  void aReportTooLargeForTheMemoryIsRefusedAtOnce() throws Exception {
    operate();
    URI address = URI.create(stack.directUrl());
    try (var socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("POST /allocation/v1/operations/"
                      + operation.name()
                      + "/records HTTP/1.1\r\nHost: "
                      + address.getAuthority()
                      + "\r\nContent-Type: application/json\r\nContent-Length: 211000000\r\n\r\n{")
                  .getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 413");
    }
  }

  /**
   * The same histories as the quick property test has, through files, the database and the ledger.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void theLedgerIsThatOfANaiveModel(int seed) throws IOException {
    var history = new RandomHistory(seed);
    operation.operate(withoutMornings(history.network()), START);
    var books =
        new RandomHistory.Books() {
          @Override
          public void update(Network network) throws IOException {
            operation.operate(withoutMornings(network), START);
          }

          @Override
          public void upload(List<ReportedLine> lines) {
            operation.record(
                lines.stream().map(BooksIT::asRow).collect(Collectors.joining("", HEADER, "")));
          }

          @Override
          public void undo(int upload) {
            operation.undo(upload);
          }
        };

    for (int step = 1; step <= 24; step++) {
      history.step(books);
      // In between, a step meets plans and bookings that are still under way.
      if (step % 4 == 0) {
        assertThat(revenue()).as("step %d", step).isEqualTo(history.revenue());
      }
    }
  }

  private static Network withoutMornings(Network network) {
    return Json.read(
        Json.write(network).replaceFirst("\"workingDays\":\\[.*?]", "\"workingDays\":[\"SUNDAY\"]"),
        Network.class);
  }

  private static String asRow(ReportedLine line) {
    var sale = (Sale) line.fact();
    return Stream.of(
            sale.id(),
            sale.time().atOffset(line.offset()),
            sale.machine(),
            sale.product(),
            sale.units(),
            sale.amount(),
            line.outcome() == VendOutcome.SOLD ? "OK" : "Refunded")
        .map(String::valueOf)
        .collect(Collectors.joining(",", "", "\n"));
  }

  private io.restassured.response.Response pinOneTeaAtA(Integer version) {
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

  private Network exported() throws IOException {
    operation.settle();
    return NetworkReader.read(
            Files.write(
                folder.resolve("export.zip"), operation.api().get("/export.zip").asByteArray()))
        .network();
  }
}
