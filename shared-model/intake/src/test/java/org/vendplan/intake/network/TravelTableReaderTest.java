package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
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

  @Test
  void readsAMatrixWithItsOriginsDownTheSide() throws IOException {
    write("travel.csv", ",Nord,A\nNord,0,15\nA,17,0\n");
    RoadDistances roads = network().roads();
    Map<String, Double> km = new TreeMap<>();
    for (int i = 0; i < roads.km().length; i++) {
      km.put(
          roads.places().get(roads.from()[i]) + ">" + roads.places().get(roads.to()[i]),
          roads.km()[i]);
    }
    assertThat(km).containsEntry("Nord>A", 15.0).containsEntry("A>Nord", 17.0);
  }

  @Test
  void warnsOfMetresAndSecondsUntilTheHeaderSaysSo() throws IOException {
    write("travel.csv", "from,to,km,minutes\nNord,A,15000,1200\n");
    assertThat(warnings().toString()).contains("looks like metres", "looks like seconds");
    write("travel.csv", "from,to,metres,seconds\nNord,A,15000,1200\n");
    assertThat(warnings().toString()).doesNotContain("looks like");
    assertThat(network().roads().km()).containsOnly(15);
    assertThat(network().roads().minutes()).containsOnly(20);
  }
}
