package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.json.Json;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;

class NetworkReaderTest {
  private static final String MACHINES = "machine,lat,lon,compartments,compartment_capacity\n";

  @TempDir Path folder;

  @BeforeEach
  void writeASoundNetwork() throws IOException {
    write("depots.csv", "depot,lat,lon\nNord,48.9,9.2\nSüd,48.6,9.2\n");
    write("machines.csv", MACHINES + "A,48.8,9.1,4,10\nB,48.65,9.1,4,10\n");
    write("products.csv", "product,price\ncola,2.5\ntea,2\nsoda,1\n");
    write("demand.csv", "machine,product,daily_mean\nA,cola,3.5\nB,tea,1\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private List<String> refusal() {
    return catchThrowableOfType(BadInputException.class, () -> NetworkReader.read(folder))
        .problems()
        .stream()
        .map(InputProblem::toString)
        .toList();
  }

  @Test
  void fillsTheGapsWithDefaults() throws IOException {
    Network network = NetworkReader.read(folder).network();

    assertThat(network.machines()).extracting(Machine::depot).containsExactly("Nord", "Süd");
    assertThat(network.products().get(0).cost()).isEqualTo(1.25);
    assertThat(network.settings().rhythm().timeZone()).isEqualTo("UTC");
  }

  @Test
  void listsEveryProblemAtOnce() throws IOException {
    write("machines.csv", MACHINES + "A,4877580,9.1,4,10\nB,48.65,9.1,four,10\nA,48.8,9.1,4,10\n");
    write("demand.csv", "machine,product,daily_mean\nA,Cola,3\nB,tea,-1\n");
    write("substitution.csv", "product,substitute,probability\ncola,tea,0.7\ncola,soda,0.4\n");

    assertThat(refusal())
        .containsExactly(
            "machines.csv, row 2, column lat: '4877580' must be from -90 to 90",
            "machines.csv, row 3, column compartments: 'four' is not a number",
            "machines.csv, row 4, column machine: 'A' is already in row 2",
            "demand.csv, row 2, column product: 'Cola' is not in products.csv; did you mean"
                + " 'cola'?",
            "demand.csv, row 3, column daily_mean: '-1' must be from 0 to 100000",
            "substitution.csv, row 3, column probability: the shares for 'cola' sum to 1.1 by this"
                + " row, which is more than 1");
  }

  @Test
  void refusesAMisspeltSetting() throws IOException {
    write("settings.yaml", "currency: EUR\nshiftend: 15:00\n");

    assertThat(refusal())
        .containsExactly(
            "settings.yaml, row 2, column shiftend: is not a setting; did you mean 'shift_end'?");
  }

  @Test
  void warnsOfSwappedCoordinatesAndOfSellingAtALoss() throws IOException {
    write("machines.csv", MACHINES + "A,9.1,48.8,4,10\nB,48.65,9.1,4,10\n");
    write("products.csv", "product,price,cost\ncola,2,3\ntea,2,1\n");

    assertThat(NetworkReader.read(folder).warnings())
        .map(InputProblem::toString)
        .satisfiesExactly(
            swap ->
                assertThat(swap).contains("machines.csv, row 2", "'A'", "with lat and lon swapped"),
            loss -> assertThat(loss).contains("products.csv, row 2", "costs more than its price"));
  }

  @Test
  void readsASpreadsheetsExportLikeTheCleanFile() throws IOException {
    String clean = Json.write(NetworkReader.read(folder).network());
    Files.writeString(
        folder.resolve("demand.csv"),
        "Demand\r\n\r\nDaily Mean;Machine;Product\r\n3,5;A;cola\r\n1;B; tea \r\n;;\r\n",
        StandardCharsets.UTF_16);

    assertThat(Json.write(NetworkReader.read(folder).network())).isEqualTo(clean);
  }

  @Test
  void readsAZipLikeItsFolder(@TempDir Path elsewhere) throws IOException {
    Path zip = elsewhere.resolve("network.zip");
    try (NetworkFiles files = NetworkFiles.open(folder, new InputProblems());
        OutputStream out = Files.newOutputStream(zip)) {
      files.pack(out);
    }

    assertThat(Json.write(NetworkReader.read(zip).network()))
        .isEqualTo(Json.write(NetworkReader.read(folder).network()));
  }

  @Test
  void takesProductsAndDemandFromASalesLog() throws IOException {
    Files.delete(folder.resolve("products.csv"));
    Files.delete(folder.resolve("demand.csv"));
    write("settings.yaml", "sales_columns: {time: When, amount: Paid}\n");
    write(
        "sales.csv",
        "When,machine,product,Paid\n"
            + "2026-02-01,A,cola,2\n"
            + "2026-02-02,A,cola,3\n"
            + "2026-02-02,B,tea,1\n");

    Network network = NetworkReader.read(folder).network();

    assertThat(network.products())
        .extracting(Product::name, Product::price)
        .containsExactly(tuple("cola", 2.5), tuple("tea", 1.0));
    assertThat(network.machines().get(0).demand()).isEqualTo(Map.of("cola", 1.0));
    assertThat(network.settings().rhythm().startDate()).isEqualTo("2026-02-03");
  }

  @Test
  void givesEachOfAnExamplesDepotsItsOwnSquare() throws IOException {
    new PaperExampleNetwork(DemandBand.LOW, 40, 4, 7).write(folder);

    Network network = NetworkReader.read(folder).network();

    assertThat(
            network.machines().stream()
                .collect(Collectors.groupingBy(Machine::depot, Collectors.counting()))
                .values())
        .containsExactly(10L, 10L, 10L, 10L);
    assertThat(network.machines())
        .allSatisfy(machine -> assertThat(machine.totalDemand()).isBetween(29.9, 120.1));
  }

  @Test
  void tiesSelectionsToProductsWithAMachinesOwnRowsFirst() throws IOException {
    write("selections.csv", "selection,product,machine\n10,cola,\na1,soda,\n10,tea,B\n");
    Network network = Json.read(Json.write(NetworkReader.read(folder).network()), Network.class);
    assertThat(network.productAt("A", "010")).contains("cola");
    assertThat(network.productAt("B", "10")).contains("tea");
    assertThat(network.productAt("B", "A1")).contains("soda");
    assertThat(network.productAt("B", "11")).isEmpty();
  }

  @Test
  void refusesARepeatedSelectionOrSerial() throws IOException {
    write("machines.csv", MACHINES.strip() + ",serial\nA,48.8,9.1,4,10,7\nB,48.65,9.1,4,10,007\n");
    write("selections.csv", "selection,product\n1,cola\n01,tea\n");
    assertThat(refusal())
        .containsExactly(
            "machines.csv, row 3, column serial: '007' is already in row 2",
            "selections.csv, row 3, column selection: '01' is already in row 2");
  }

  @Test
  void aNetworkWithoutSelectionsKeepsItsJson() throws IOException {
    Network network = NetworkReader.read(folder).network();
    assertThat(Json.write(network)).endsWith("\"planograms\":[]}");
    assertThat(Json.read(Json.write(network), Network.class).selections()).isNull();
  }
}
