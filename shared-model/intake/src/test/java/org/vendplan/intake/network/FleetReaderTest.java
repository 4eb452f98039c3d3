package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.VehicleType;

class FleetReaderTest extends NetworkFolderFixture {
  private static final String HEADER =
      "vehicle,depot,capacity,cost_per_day,cost_per_km,shift_start,shift_end\n";

  @Test
  void givesEachDepotTheVanOfTheSettings() throws IOException {
    write("settings.yaml", "vehicle_capacity: 500\n");
    assertThat(network().vehicles())
        .extracting(VehicleType::depot, VehicleType::capacity)
        .containsExactly(tuple("Nord", 500), tuple("Süd", 500));
  }

  @Test
  void beginsTheDayWithAVanThatLeavesBeforeTheUsualShift() throws IOException {
    write("vehicles.csv", HEADER + "early,Nord,9,1,1,06:00,14:00\nusual,Süd,9,1,1,,\n");
    assertThat(warnings()).singleElement().asString().endsWith("so each day begins at 06:00");
  }

  @Test
  void refusesShiftsThatOverlapAroundTheClock() throws IOException {
    write("vehicles.csv", HEADER + "day,Nord,9,1,1,06:00,20:00\nnight,Süd,9,1,1,19:00,07:00\n");
    assertThat(refusal()).singleElement().asString().endsWith("do not fit into one 24-hour day");
  }
}
