package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Planogram;

class PlanogramReaderTest extends NetworkFolderFixture {
  private static final String HEADER = "machine,product,compartments,interval_days\n";

  @Test
  void aMachineIsFirstDueOneIntervalAfterDayOne() throws IOException {
    write("planogram.csv", HEADER + "A,cola,3,7\nA,tea,0,7\n");
    assertThat(network().planograms()).containsExactly(new Planogram("A", Map.of("cola", 3), 7, 8));
  }

  @Test
  void refusesTheRowThatOverfillsAMachine() throws IOException {
    write("planogram.csv", HEADER + "A,cola,3,7\nA,tea,2,7\nA,soda,1,7\n");
    assertThat(refusal())
        .containsExactly(
            "planogram.csv, row 3, column compartments: 'A' has 4 compartments, but 5 are used by"
                + " this row");
  }

  @Test
  void refusesTwoIntervalsForOneMachine() throws IOException {
    write("planogram.csv", HEADER + "A,cola,1,7\nA,tea,1,3\n");
    assertThat(refusal()).singleElement().asString().endsWith("a machine has one interval");
  }
}
