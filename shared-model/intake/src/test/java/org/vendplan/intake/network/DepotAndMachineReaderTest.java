package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.network.Network;

class DepotAndMachineReaderTest extends NetworkFolderFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Machine Name,Latitude,lng,Slots,Slot Capacity\nA,48.8,9.1,4,10\nB,48.65,9.1,4,10\n",
        "machine,Coordinates,compartments,compartment_capacity\n"
            + "A,\"48.8, 9.1\",4,10\n"
            + "B,(48.65 9.1),4,10\n",
        "machine;place;compartments;compartment_capacity\nA;48,8 9,1;4;10\nB;48,65, 9,1;4;10\n"
      })
  void takesTheUsualHeadersAndAPlaceInOneCell(String machines) throws IOException {
    Network plain = network();
    write("machines.csv", machines);
    assertThat(network().machines()).isEqualTo(plain.machines());
  }

  @Test
  void rowsThatDifferOnlyInTheirHoursAreOpeningWindows() throws IOException {
    String machines =
        MACHINES.strip() + ",opens,closes\nB,48.65,9.1,4,10,,\nA,48.8,9.1,4,10,07:00,09:00\n";
    write("machines.csv", machines + "A,48.8,9.1,4,10,13:00,17:00\n");
    Network inTwoRows = network();
    write("machines.csv", machines);
    write("hours.csv", "machine,opens,closes\nA,07:00,09:00\nA,13:00,17:00\n");
    assertThat(inTwoRows).usingRecursiveComparison().isEqualTo(network());
  }

  @Test
  void anyOtherDifferenceMakesADuplicate() throws IOException {
    write(
        "machines.csv",
        MACHINES.strip()
            + ",opens\nB,48.65,9.1,4,10,\nA,48.8,9.1,4,10,07:00\nA,48.8,9.1,5,10,13:00\n");
    assertThat(refusal()).singleElement().asString().contains("row 4", "already in row 3");
  }

  @Test
  void warnsOfDegreesUnderXAndY() throws IOException {
    write("depots.csv", "depot,x,y\nNord,9.2,48.9\n");
    write(
        "machines.csv", MACHINES.replace("lat,lon", "x,y") + "A,9.1,48.8,4,10\nB,9.1,48.65,4,10\n");
    assertThat(warnings()).anyMatch(warning -> warning.contains("look like degrees"));
    write("depots.csv", "depot,x,y\nNord,0.5,0.5\n");
    assertThat(warnings()).noneMatch(warning -> warning.contains("look like degrees"));
  }
}
