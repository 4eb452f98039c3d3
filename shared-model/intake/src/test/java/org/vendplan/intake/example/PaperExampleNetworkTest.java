package org.vendplan.intake.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.intake.network.NetworkReader;

class PaperExampleNetworkTest {
  @TempDir Path folder;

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
}
