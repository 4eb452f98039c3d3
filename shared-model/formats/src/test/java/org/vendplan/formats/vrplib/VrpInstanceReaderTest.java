package org.vendplan.formats.vrplib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.problem.BadInputException;

class VrpInstanceReaderTest {
  private static final String PLACES =
      "NODE_COORD_SECTION\n1 0 0\n2 1 1\nDEMAND_SECTION\n1 0\n2 3\nDEPOT_SECTION\n1\n-1\nEOF\n";

  private static VrpInstance read(String text, boolean unrounded) throws IOException {
    return VrpInstanceReader.read(
        "x.vrp", () -> new ByteArrayInputStream(text.getBytes(UTF_8)), unrounded);
  }

  @Test
  void readsVrplibWithItsLimits() throws IOException {
    String file =
        "\ufeffNAME : x\r\n"
            + "DIMENSION :\t2\t\r\n"
            + "CAPACITY : 5\r\n"
            + "DISTANCE : 20.0\r\n"
            + "SERVICE_TIME : 10\r\n"
            + PLACES;

    assertThat(read(file, false).distance(0, 1)).isEqualTo(1);
    assertThat(read(file, true).distance(0, 1)).isEqualTo(Math.sqrt(2));
    assertThat(read(file, false).closes()[0]).isEqualTo(20);
    assertThat(read(file, false).service()).containsExactly(0, 10);
  }

  @Test
  void cutsSolomonsDistancesToOneDecimal() throws IOException {
    VrpInstance instance =
        read(
            "R1\n\n"
                + "VEHICLE\n"
                + "NUMBER CAPACITY\n"
                + " 2 50\n\n"
                + "CUSTOMER\n"
                + "CUST NO. X Y\n"
                + "0 0 0 0 0 99 0\n"
                + "1 2 2 7 10 20 5\n",
            false);

    assertThat(instance.opens()).containsExactly(0, 10);
    assertThat(VrplibSolutionWriter.of(instance, List.of(List.of(1))))
        .isEqualTo("Route #1: 1\nCost 5.6\n");
  }

  @Test
  void readsListedDistances() throws IOException {
    VrpInstance instance =
        read(
            "DIMENSION: 3\n"
                + "CAPACITY: 5\n"
                + "EDGE_WEIGHT_TYPE: EXPLICIT\n"
                + "EDGE_WEIGHT_FORMAT: LOWER_ROW\n"
                + "EDGE_WEIGHT_SECTION\n"
                + "4 5\n"
                + "6\n"
                + "DEMAND_SECTION\n"
                + "1 0\n"
                + "2 1\n"
                + "3 1\n",
            false);

    assertThat(List.of(instance.distance(0, 1), instance.distance(0, 2), instance.distance(2, 1)))
        .containsExactly(4.0, 5.0, 6.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DIMENSION: 2;CAPACITY: 2 | customer 1 needs 3, and a van holds 2",
        "DIMENSION: 3;CAPACITY: 5 | node 3 is missing",
        "DIMENSION: 2;CAPACITY: lots | row 2, column CAPACITY",
        "DIMENSION: 2;CAPACITY: 5;BACKHAUL_SECTION | is not a supported keyword",
        "DIMENSION: 2;CAPACITY: 5;DISTANCE: 1 | cannot be served in time",
        "hello | neither a VRPLIB file"
      })
  void refusesWhatItCannotSolve(String header, String cause) {
    assertThatThrownBy(() -> read(header.replace(';', '\n') + "\n" + PLACES, false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
