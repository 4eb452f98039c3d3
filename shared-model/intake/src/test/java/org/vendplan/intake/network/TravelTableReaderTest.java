package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.RoadDistances;

class TravelTableReaderTest extends NetworkFolderFixture {
  private static final String HEADER = "from,to,km,minutes\n";

  @Test
  void numbersTheDepotsFirstAndKeepsAMissingWayAsNegative() throws IOException {
    write("travel.csv", HEADER + "Nord,A,12,20\nA,B,,\n");
    RoadDistances roads = network().roads();
    assertThat(roads.places()).containsExactly("Nord", "Süd", "A", "B");
    assertThat(roads.from()).containsExactly(0, 2);
    assertThat(roads.to()).containsExactly(2, 3);
    assertThat(roads.km()).containsExactly(12, -1);
  }

  @Test
  void refusesAWayThatComesTwice() throws IOException {
    write("travel.csv", HEADER + "A,B,1,1\nB,A,2,2\nA,B,3,3\n");
    assertThat(refusal()).singleElement().asString().startsWith("travel.csv, row 4, column to");
  }
}
