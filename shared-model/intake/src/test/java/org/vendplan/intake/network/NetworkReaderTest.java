package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.json.Json;

class NetworkReaderTest extends NetworkFolderFixture {
  @Test
  void fillsTheGapsWithDefaults() throws IOException {
    Network network = network();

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
    String clean = Json.write(network());
    Files.writeString(
        folder.resolve("demand.csv"),
        "Demand\r\n\r\nDaily Mean;Machine;Product\r\n3,5;A;cola\r\n1;B; tea \r\n;;\r\n",
        StandardCharsets.UTF_16);

    assertThat(Json.write(network())).isEqualTo(clean);
  }

  @Test
  void aNetworkWithoutSelectionsKeepsItsJson() throws IOException {
    Network network = network();
    assertThat(Json.write(network)).endsWith("\"planograms\":[]}");
    assertThat(Json.read(Json.write(network), Network.class).selections()).isNull();
  }

  @Test
  void refusesANetworkWithoutDemand() throws IOException {
    write("demand.csv", "machine,product,daily_mean\nA,cola,0\n");
    assertThat(refusal()).containsExactly("no machine has any demand, so there is nothing to plan");
  }

  @Test
  void refusesMoreProductsAtAMachineThanCanBePlanned() throws IOException {
    write(
        "products.csv",
        IntStream.range(0, 5000)
            .mapToObj(i -> "P" + i + ",2\n")
            .collect(Collectors.joining("", "product,price\n", "")));
    write(
        "demand.csv",
        IntStream.range(0, 5000)
            .mapToObj(i -> "A,P" + i + ",0.01\n")
            .collect(Collectors.joining("", "machine,product,daily_mean\n", "")));

    assertThat(refusal())
        .singleElement()
        .asString()
        .contains("'A' has demand for 5,000 products, and the limit is 1,000");
  }

  @Test
  void setsAsideALogsQuantityThatNoMachineHolds() throws IOException {
    Files.delete(folder.resolve("demand.csv"));
    write(
        "sales.csv",
        "time,machine,product,quantity\n"
            + "2026-03-02 09:00,A,cola,2\n"
            + "2026-03-03 09:00,A,cola,400638\n"
            + "2026-03-04 09:00,B,tea,1\n");

    assertThat(network().machines().get(0).totalDemand()).isLessThan(10);
    assertThat(warnings().toString())
        .contains(
            "over three times the units that the machine holds was set aside: row 3", "'400638'");
  }
}
