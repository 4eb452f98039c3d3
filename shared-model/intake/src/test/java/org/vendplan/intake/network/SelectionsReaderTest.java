package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;

class SelectionsReaderTest extends NetworkFolderFixture {
  @Test
  void tiesSelectionsToProductsWithAMachinesOwnRowsFirst() throws IOException {
    write("selections.csv", "selection,product,machine\n10,cola,\na1,soda,\n10,tea,B\n");
    Network network = Json.read(Json.write(network()), Network.class);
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
}
