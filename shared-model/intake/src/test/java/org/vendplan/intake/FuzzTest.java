package org.vendplan.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.customers.CustomersFileReader;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.vrplib.VrpInstanceReader;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;
import org.vendplan.intake.sales.profile.ProfileParser;

/** Damaged files give a result or a refusal, and never another exception. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
  private static final List<String> SPLINTERS =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          ":",
          " ",
          "-",
          ".",
          "0",
          "-1",
          "1e999",
          "NaN",
          "99999999999999999999",
          "%",
          "(",
          "[",
          "{",
          "&a",
          "*a",
          "!!",
          "\0",
          "\ufeff",
          "Total",
          "年",
          "😀",
          "+99:99",
          "<",
          "/>");
  private static final Map<String, String> NETWORK =
      new TreeMap<>(
          Map.of(
              "depots.csv", "depot,lat,lon\nD,48.9,9.2\n",
              "machines.csv",
                  "machine,lat,lon,compartments,compartment_capacity,opens,telemetry\n"
                      + "A,48.8,9.1,4,10,07:00,yes\n"
                      + "B,48.7,9.1,4,10,,\n",
              "products.csv", "product,price,cost\ncola,2.5,1\ntea,2,1\n",
              "sales.csv",
                  "Date,Time,Machine,Item,Qty,Price,Total,Status,Txn\n"
                      + "1/13/2026,8:30:15,A,cola,2,2.5,5,OK,1\n"
                      + "2026-01-14T08:00+01:00,,B,tea,1,2,2,OK,2\n",
              "substitution.csv", "product,substitute,probability,machine\ncola,tea,0.5,A\n",
              "vehicles.csv",
                  "vehicle,depot,capacity,cost_per_day,cost_per_km,count,shift_start\n"
                      + "van,D,900,100,0.4,2,07:00\n",
              "travel.csv", "from,to,km,minutes\nD,A,12,20\n",
              "planogram.csv",
                  "machine,product,compartments,interval_days,first_day\nA,cola,4,7,2\n",
              "settings.yaml",
                  "time_zone: Asia/Seoul\n"
                      + "start_date: 2026-01-05\n"
                      + "day_profile: [1, 2]\n"
                      + "working_days: [mon]\n"
                      + "sales_columns: {product: Item}\n"
                      + "encoding: gbk\n"));

  private final Random random = new Random(1);
  @TempDir Path folder;

  private interface Reading {
    void read(byte[] bytes) throws IOException;
  }

  @BeforeEach
  void writeTheNetwork() throws IOException {
    for (Map.Entry<String, String> file : NETWORK.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  @Test
  void networkFiles() throws IOException {
    for (Map.Entry<String, String> file : NETWORK.entrySet()) {
      fuzz(
          file.getValue().getBytes(UTF_8),
          ROUNDS / 2,
          bytes -> {
            Files.write(folder.resolve(file.getKey()), bytes);
            NetworkReader.read(folder);
          });
      writeTheNetwork();
    }
  }

  @Test
  void zips() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    NETWORK.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    fuzz(zip(files), ROUNDS, this::readPacked);
  }

  @Test
  void workbooksAndTheirParts() throws IOException {
    byte[] book = workbook();
    fuzz(book, ROUNDS / 3, this::readPacked);
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("book"), book).toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        parts.put(part.getName(), zip.getInputStream(part).readAllBytes());
      }
    }
    for (String part :
        List.of(
            "xl/workbook.xml",
            "xl/sharedStrings.xml",
            "xl/styles.xml",
            "xl/worksheets/sheet1.xml",
            "xl/worksheets/sheet5.xml")) {
      Map<String, byte[]> changed = new TreeMap<>(parts);
      fuzz(
          requireNonNull(parts.get(part)),
          ROUNDS / 10,
          bytes -> {
            changed.put(part, bytes);
            readPacked(zip(changed));
          });
    }
  }

  @Test
  void salesLogs() throws IOException {
    fuzz(
        requireNonNull(NETWORK.get("sales.csv")).getBytes(UTF_8),
        4 * ROUNDS,
        bytes -> readLog(bytes, SalesLogOptions.DEFAULT));
  }

  @Test
  void containers() throws IOException {
    for (byte[] export : SampleExports.all().values()) {
      fuzz(export, ROUNDS, bytes -> readLog(bytes, SalesLogOptions.DEFAULT));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Machine,Product,2026-05-14,2026-05-15,2026-05-16\nA,tea,4,,3\n",
        "Start Date,End Date,Machine,Product,Qty\n2026-04-01,2026-04-30,A,tea,90\n",
        "Sales 1 April 2026 - 30 April 2026\nProduct,Qty\nMachine: A,\ntea,9\nA Total,9\n",
        "Month,Product,Qty\n2026-04,tea,90\nMay 2026,tea,93\n",
        "Date,Product,Qty\n2026-05-14,tea,7310\n2026-05-15,tea,7314\n2026-05-16,tea,7323\n",
        "Date,Product,Status\n"
            + "2026-05-14,\"Big\" tea,not refunded\n"
            + "2026-05-15,\"8\\\" sub\",已出货未退款\n",
        "Machine Name,Machine Authorization Time,Product Selection Info,Settlement Value\n"
            + "A,2026-05-14 09:10:11,\"tea(14  1.00)\n"
            + "nuts(20 = 3.00)\",4\n",
        "Order number,Device number,Product details,Amount,Creation time\n"
            + "A1,D4,\"tea*2,nuts*1\",5,2026-05-15\n"
      })
  void shapesOfReports(String log) throws IOException {
    fuzz(log.getBytes(UTF_8), ROUNDS, bytes -> readLog(bytes, SalesLogOptions.DEFAULT));
  }

  @Test
  void profiles() throws IOException {
    String profile =
        """
        name: mine
        recognise: [[Lines, Order lines]]
        columns: {time: Placed, product: Lines, amount: Coins+Card}
        rows: {Code: {0: sold, "*": failed}}
        product_cell: {separator: ";", items: ["{quantity} x {product} @ {price}"]}
        """;
    byte[] log =
        "Placed,Lines,Coins,Card,Code\n2026-05-14,2 x tea @ 1;1 x nuts @ 3,2,3,0\n".getBytes(UTF_8);
    fuzz(
        profile.getBytes(UTF_8),
        2 * ROUNDS,
        bytes -> {
          String text = ProfileParser.textOf("profile.yaml", () -> new ByteArrayInputStream(bytes));
          readLog(
              log,
              SalesLogOptions.of(
                  new SalesLogChoices(Map.of(), Map.of(), Map.of(), Map.of("profile", text)),
                  90,
                  null));
        });
  }

  @Test
  void travelMatrices() throws IOException {
    fuzz(
        ",D,A,B\nD,0,14,25\nA,15,0,12\nB,26,,0\n".getBytes(UTF_8),
        ROUNDS,
        bytes -> {
          Files.write(folder.resolve("travel.csv"), bytes);
          NetworkReader.read(folder);
        });
  }

  @Test
  void customers() throws IOException {
    Network network = NetworkReader.read(folder).network();
    fuzz(
        "time,machine,product,second_choice\n2026-01-06T08:30:00.5Z,A,cola,tea\n1767700000,B,tea,\n"
            .getBytes(UTF_8),
        2 * ROUNDS,
        bytes ->
            CustomersFileReader.read(
                sheet(bytes),
                null,
                network,
                customer -> assertThat(customer.minute()).isNotNegative()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DIMENSION: 2\n"
            + "CAPACITY: 9\n"
            + "NODE_COORD_SECTION\n"
            + "1 0 0\n"
            + "2 3 4\n"
            + "DEMAND_SECTION\n"
            + "1 0\n"
            + "2 5\n"
            + "TIME_WINDOW_SECTION\n"
            + "1 0 99\n"
            + "2 0 50\n"
            + "EOF\n",
        "DIMENSION: 2\n"
            + "CAPACITY: 9\n"
            + "EDGE_WEIGHT_TYPE: EXPLICIT\n"
            + "EDGE_WEIGHT_FORMAT: LOWER_ROW\n"
            + "EDGE_WEIGHT_SECTION\n"
            + "5\n"
            + "DEMAND_SECTION\n"
            + "1 0\n"
            + "2 5\n",
        "C1\nVEHICLE\nNUMBER CAPACITY\n2 9\nCUSTOMER\n0 0 0 0 0 99 0\n1 3 4 5 0 50 1\n"
      })
  void routingInstances(String text) throws IOException {
    fuzz(
        text.getBytes(UTF_8),
        2 * ROUNDS,
        bytes -> VrpInstanceReader.read("instance", () -> new ByteArrayInputStream(bytes), false));
  }

  private void fuzz(byte[] sound, int rounds, Reading reading) throws IOException {
    reading.read(sound);
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = sound;
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        bytes = damaged(bytes);
      }
      try {
        reading.read(bytes);
      } catch (BadInputException refusal) {
        assertThat(refusal.problems())
            .isNotEmpty()
            .noneMatch(
                problem ->
                    problem.cause().isBlank()
                        || problem.cause().contains("Exception")
                        || problem.cause().endsWith("null"));
      } catch (RuntimeException | IOException e) {
        throw new AssertionError("failed on " + new String(bytes, UTF_8), e);
      }
    }
  }

  /** Replaces a stretch with a splinter, noise of the same length, another stretch or nothing. */
  private byte[] damaged(byte[] bytes) {
    int from = random.nextInt(bytes.length + 1);
    int to =
        Math.min(bytes.length, from + (random.nextInt(20) == 0 ? bytes.length : random.nextInt(4)));
    byte[] noise = new byte[to - from];
    random.nextBytes(noise);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    out.writeBytes(
        switch (random.nextInt(5)) {
          case 0, 1 -> SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8);
          case 2 -> noise;
          case 3 -> Arrays.copyOfRange(bytes, Math.max(0, from - random.nextInt(40)), to);
          default -> new byte[0];
        });
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }

  private static void readLog(byte[] bytes, SalesLogOptions options) throws IOException {
    InputProblems problems = new InputProblems();
    Optional<SalesSummary> sales = SalesLogReader.read(sheet(bytes), options, problems);
    problems.throwIfErrors();
    assertThat(sales.orElseThrow().rates())
        .isNotEmpty()
        .allMatch(rate -> Double.isFinite(rate.revenue() + rate.dailyMean()));
  }

  private void readPacked(byte[] bytes) throws IOException {
    NetworkReader.read(Files.write(folder.resolve("packed"), bytes));
  }

  private static TableSource sheet(byte[] bytes) throws IOException {
    return TableSource.of("file.csv", () -> new ByteArrayInputStream(bytes));
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return out.toByteArray();
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("sales", "depots", "machines", "products")) {
        var sheet = book.newWorksheet(name);
        List<String> lines = requireNonNull(NETWORK.get(name + ".csv")).lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
      var settings = book.newWorksheet("settings");
      settings.value(0, 0, "start_date");
      settings.value(0, 1, LocalDate.of(2026, 1, 5));
      settings.style(0, 1).format("yyyy-mm-dd").set();
    }
    return out.toByteArray();
  }
}
