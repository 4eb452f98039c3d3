package org.vendplan.allocation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.operation.journal.RandomHistory;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.VendOutcome;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;

/** Uploads, undos and refunds, against the real service. */
class BooksIT extends OfficeFixture {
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

  @Test
  void aFileThatIsReadAgainInAnotherWayNamesItsEarlierUpload() throws IOException {
    operate();
    String log = TUESDAY.replace("10.00,OK", "10.00,Cancelled");
    operation.record(log);

    ImportSummary again = operation.record(log, "&status=Cancelled=sold");

    assertThat(again.warnings().toString()).contains("--undo 1");
    operation.undo(1);
    assertThat(revenue()).isEqualTo(TEN_AND_SIX);
  }

  @Test
  void uploadsThatWaitForTheirTurnLeaveConnectionsForOtherWork() throws Exception {
    operate();
    List<Future<ImportSummary>> uploads;
    ExecutorService senders = Executors.newCachedThreadPool();
    try (Connection database = stack.database("allocation");
        var lock = database.prepareStatement("select pg_advisory_lock(1, hashtext(?))")) {
      lock.setString(1, operation.name());
      lock.execute();
      uploads =
          Stream.generate(() -> senders.submit(() -> operation.record(TUESDAY))).limit(30).toList();

      await()
          .during(Duration.ofSeconds(5))
          .atMost(Duration.ofMinutes(1))
          .until(() -> operation.settle().running());
    } finally {
      senders.shutdown();
    }

    long added = 0;
    for (var upload : uploads) {
      added += upload.get().added();
    }
    assertThat(added).isEqualTo(2);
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
  void whatAnOlderReleaseWritesMeanwhileJoinsTheJournal() throws Exception {
    operate();
    operation.record(HEADER + T1);
    MachineRecords older = MachineRecords.empty();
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
}
