package org.vendplan.intake.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.network.Machine;

class RenamesAndPinsTest extends NetworkFolderFixture {
  @Test
  void aLogsOldNamesCountForTheNewOnes() throws IOException {
    Files.delete(folder.resolve("demand.csv"));
    String log =
        "time,machine,product\n"
            + "2026-03-02 09:00,A,cola\n"
            + "2026-03-09 09:00,A,cola\n"
            + "2026-03-09 09:00,B,tea\n";
    write("sales.csv", log);
    List<Machine> expected = network().machines();
    write("sales.csv", log.replaceFirst("A,cola", "First,KOLA"));
    write(
        "renames.csv", "what,old,new\nmachine,First,Second\nmachine,Second,A\nproduct,kola,cola\n");

    assertThat(network().machines()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"machine,Z,Y", "machine,Z,Y\nmachine,Y,Z"})
  void aRowMayStayWhenItsMachineHasLeft(String rows) throws IOException {
    write("renames.csv", "what,old,new\n" + rows);

    assertThat(NetworkReader.read(folder).warnings().toString())
        .contains("renames.csv", "the row is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "renames.csv | what,old,new~van,V,W                         | must be machine or product",
        "renames.csv | what,old,new~machine,Z,A~machine,Z,B         | already in row 2",
        "pins.csv    | machine,product,compartments~A,cola,3~A,tea,2 | than the 4 of 'A'",
        "pins.csv    | machine,keep_layout~A,yes                    | has no layout in"
            + " planogram.csv"
      })
  void refusesWithTheCause(String file, String rows, String cause) throws IOException {
    write(file, rows.replace('~', '\n'));

    assertThat(refusal().toString()).contains(file, cause);
  }
}
