package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;

class DemandReaderTest extends NetworkFolderFixture {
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

    Network network = network();

    assertThat(network.products())
        .extracting(Product::name, Product::price)
        .containsExactly(tuple("cola", 2.5), tuple("tea", 1.0));
    assertThat(network.machines().get(0).demand()).isEqualTo(Map.of("cola", 1.0));
    assertThat(network.settings().rhythm().startDate()).isEqualTo("2026-02-03");
  }

  @Test
  void prefersStatedDemandToASalesLog() throws IOException {
    write("sales.csv", "time,machine,product\n2026-02-01,A,tea\n");
    assertThat(network().machines().get(0).demand()).isEqualTo(Map.of("cola", 3.5));
    assertThat(warnings()).containsExactly("sales.csv: is ignored, because there is a demand.csv");
  }
}
