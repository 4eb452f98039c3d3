package org.vendplan.intake.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.intake.sales.SalesLogOptions;

class FieldFileReaderTest {
  private static final LocalDateTime NOW = LocalDateTime.of(2026, 3, 20, 12, 0);
  private static final LocalDateTime THEN = LocalDateTime.of(2026, 3, 19, 8, 30);
  private static final String AUDIT =
      "DXS*X\n"
          + "ST*001\n"
          + "ID1*%s\n"
          + "ID4*2\n"
          + "ID5*%s*0830\n"
          + "PA1*010*150\n"
          + "PA2*10*1500\n"
          + "PA5*%2$s*0700*1\n"
          + "DXE*1*1\n";

  private final InputProblems problems = new InputProblems();
  private final List<Object> read = new ArrayList<>();
  private Network network;
  private String machine;
  private LocalDateTime at;

  @BeforeEach
  void readANetwork(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("depots.csv"), "depot,x,y\nD,0,0\n");
    Files.writeString(
        folder.resolve("machines.csv"),
        "machine,x,y,compartments,compartment_capacity,serial\nHall,1,0,4,10,77\nGym,2,0,4,10,\n");
    Files.writeString(folder.resolve("products.csv"), "product,price\nCola,1.5\nTea,1\n");
    Files.writeString(
        folder.resolve("demand.csv"), "machine,product,daily_mean\nHall,Cola,3\nGym,Tea,1\n");
    network = NetworkReader.read(folder).network();
  }

  private FieldFileKind read(String name, String text) throws IOException {
    return FieldFileReader.read(
            name,
            () -> new ByteArrayInputStream(text.getBytes(UTF_8)),
            new FieldFileOptions(
                SalesLogOptions.DEFAULT, new FileNotation(), network, machine, at, NOW, Map.of()),
            problems,
            line -> read.add(line.fact()),
            read::add)
        .kind();
  }

  private static MachineAudit audit(String machine) {
    return new MachineAudit(
        THEN,
        machine,
        List.of(new SelectionCounter("010", 1.5, 10, 15.0, null, THEN.minusMinutes(90))));
  }

  @Test
  void readsStockReadingsUnderTheNetworksNames() throws IOException {
    assertThat(read("a", "Date;Time;Machine;Product;Stock\n19.03.2026;08:30;hall;COLA;4\n"))
        .isEqualTo(FieldFileKind.READINGS);
    assertThat(read).containsExactly(new StockReading(THEN, "Hall", "Cola", 4));
  }

  @Test
  void readsVisitsAndSkipsTheUnfilledLinesOfTheForm() throws IOException {
    String form =
        "time,machine,product,found,filled,removed\n2026-03-19 08:30,Gym,Tea,3,7,1\n,Gym,Cola,,,\n";
    assertThat(read("b", form)).isEqualTo(FieldFileKind.VISITS);
    assertThat(read).containsExactly(new ReportedRefill(THEN, "Gym", "Tea", 3, 7, 1));
    assertThat(problems.warnings())
        .map(InputProblem::toString)
        .contains("b: skipped 1 row with nothing under found and filled");
  }

  @Test
  void readsStockOutTimes() throws IOException {
    assertThat(read("c", "machine,product,Sold out\nGym,Tea,2026-03-19T08:30\n"))
        .isEqualTo(FieldFileKind.STOCK_OUTS);
    assertThat(read).containsExactly(new ReportedStockout(THEN, "Gym", "Tea"));
  }

  @Test
  void readsALogThatAlsoTellsTheStockAsSales() throws IOException {
    assertThat(read("d", "time,machine,product,amount,stock\n2026-03-19 08:30,Gym,Tea,1,9\n"))
        .isEqualTo(FieldFileKind.SALES);
    assertThat(read).containsExactly(new Sale(THEN, "Gym", "Tea", 1, 1.0, ""));
  }

  @Test
  void readsAnAuditWhoseSerialHasLeadingZeros() throws IOException {
    assertThat(read("e", AUDIT.formatted("0077", "260319"))).isEqualTo(FieldFileKind.AUDIT);
    assertThat(read).containsExactly(audit("Hall"));
  }

  @Test
  void findsAMachineBySerialFileNameOrFlag() throws IOException {
    read("x.dex", AUDIT.formatted("Gym", "260319"));
    read("gym.dex", AUDIT.formatted("", "260319"));
    machine = "Gym";
    read("x.dex", AUDIT.formatted("123", "260319"));
    read("x.csv", "time,product,amount\n2026-03-19 08:30,Tea,1\n");
    assertThat(read)
        .containsExactly(
            audit("Gym"), audit("Gym"), audit("Gym"), new Sale(THEN, "Gym", "Tea", 1, 1.0, ""));
  }

  @Test
  void movesSoldOutTimesWithAWrongClock() throws IOException {
    at = THEN;
    read("x.dex", AUDIT.formatted("77", "370710"));
    assertThat(read).containsExactly(audit("Hall"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ID1*5/ID5*260319*0830/PA1*1/PA2*1/ | --machine",
        "ID1*77/ID5*370710*0830/PA1*1/PA2*1/ | --at",
        "ID1*77/PA1*1/PA2*1/ | --at",
        "time,product,stock/2026-03-19,Tea,1 | --machine",
        "machine,product,stock/Gym,Tea,1 | column time: is missing",
        "time,machine,product,stock/2026-03-19,Gym,Tea,-1 | row 2, column stock",
        "time,machine,product,stock,stock/2026-03-19,Gym,Tea,1,2 | more than once",
        "time,machine,product,found/2026-03-19,Gym,Tea,1 | column filled: is missing",
        "time,machine,product,found,filled/2026-03-19,Gym,Tea,1, | column filled: is empty",
        "time,machine,product,found,filled,removed/2026-03-19,Gym,Tea,1,5,2 | more than the 1 found"
      })
  void refusesWithTheCause(String lines, String cause) throws IOException {
    read("x", lines.replace('/', '\n'));
    assertThatThrownBy(problems::throwIfErrors).hasMessageContaining(cause);
    assertThat(read).isEmpty();
  }

  @Test
  void anyTextGivesFactsOrAProblem() throws IOException {
    Random random = new Random(3);
    List<String> samples =
        List.of(
            AUDIT.formatted("77", "260319"),
            "time,machine,product,stock\n2026-03-19 08:30,Gym,Tea,4\n",
            "time,machine,product,found,filled\n2026-03-19 08:30,Gym,Tea,3,7\n",
            "machine,product,sold_out\nGym,Tea,2026-03-19 08:30\n");
    String alphabet = ",;\"\n*-:.09 \0é";
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(samples.get(trial % samples.size()));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int place = random.nextInt(text.length());
        text.replace(
            place,
            place + random.nextInt(2),
            String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
      }
      InputProblems found = new InputProblems();
      read.clear();
      FieldFileReader.read(
          "x",
          () -> new ByteArrayInputStream(text.toString().getBytes(UTF_8)),
          new FieldFileOptions(
              SalesLogOptions.DEFAULT, new FileNotation(), network, null, null, NOW, Map.of()),
          found,
          line -> read.add(line.fact()),
          read::add);
      assertThat(read.size() + found.errorCount() + found.warnings().size())
          .as("%s", text)
          .isPositive();
    }
  }

  @Test
  void addsUpCompartmentsAndSaysWhereEqualRowsAreTakenOnce() throws IOException {
    String row = "2026-03-19 08:30,Hall,Cola,%s\n";
    read(
        "a", "time,machine,product,stock,Slot\n" + row.formatted("10,A1") + row.formatted("10,A2"));
    assertThat(problems.warnings()).isEmpty();
    read(
        "b",
        "time,machine,product,stock\n" + row.formatted(10) + row.formatted(10) + row.formatted(4));

    assertThat(read)
        .containsExactly(
            new StockReading(THEN, "Hall", "Cola", 20), new StockReading(THEN, "Hall", "Cola", 14));
    assertThat(problems.warnings().toString())
        .contains("counted once: row 3", "a column 'compartment'");
  }

  @Test
  void refusesACountWhoseCompartmentsStandApart() throws IOException {
    read(
        "a",
        "time,machine,product,compartment,stock\n"
            + "2026-03-19 08:30,Hall,Cola,1,5\n"
            + "2026-03-19 08:30,Gym,Tea,1,5\n"
            + "2026-03-19 08:30,Hall,Cola,2,5\n");

    assertThat(problems.errorCount()).isEqualTo(1);
  }

  @Test
  void booksNeitherAPickListNorAnUnclearCountAsSales() throws IOException {
    read("a", "date,machine,product,packed,fill_to\n2026-03-19,Hall,Cola,3,10\n");
    read("b", "time,machine,product,Count\n2026-03-19,Hall,Cola,7\n");

    assertThat(read).isEmpty();
    assertThatThrownBy(problems::throwIfErrors)
        .hasMessageContainingAll("only visits.csv", "'count' may hold stock or sales");
  }
}
