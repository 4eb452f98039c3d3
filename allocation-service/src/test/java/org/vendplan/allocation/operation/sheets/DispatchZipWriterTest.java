package org.vendplan.allocation.operation.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DispatchZipWriterTest {
  private final Map<String, String> files = new LinkedHashMap<>();

  @BeforeEach
  void writeAndUnzip() throws IOException {
    var out = new ByteArrayOutputStream();
    DispatchZipWriter.write(
        out, List.of(TwoTripDay.timetable()), Map.of("driver-sheets.html", "<html>"));
    try (var zip = new ZipInputStream(new ByteArrayInputStream(out.toByteArray()))) {
      for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
        files.put(file.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
  }

  private Stream<String> rows(String file) {
    return files.get(file).lines().skip(1);
  }

  @Test
  void listsEachStopAndWhoWasLeftOut() {
    assertThat(rows("routes.csv"))
        .containsExactly(
            "2026-01-06,D,R1,van,1,1,A,2026-01-06T08:03:00,3.00,6,3,0",
            "2026-01-06,D,R1,van,2,2,B,2026-01-06T10:00:00,5.00,8,0,5");
    assertThat(rows("unserved.csv")).containsExactly("2026-01-06,D,C,too far");
  }

  @Test
  void listsPicksByTripAndByMachine() {
    assertThat(rows("van-picks.csv"))
        .containsExactly("2026-01-06,D,R1,van,1,cola,6", "2026-01-06,D,R1,van,2,cola,8");
    assertThat(rows("machine-picks.csv"))
        .containsExactly("2026-01-06,D,R1,1,1,A,cola,0,6,6", "2026-01-06,D,R1,2,2,B,cola,0,8,8");
  }

  @Test
  void tellsTheDriverWhatToChangeAndToCount() {
    assertThat(rows("changes.csv"))
        .containsExactly("2026-01-06,R1,B,tea,1,0", "2026-01-06,R1,B,cola,1,2");
    assertThat(rows("visits.csv")).hasSize(3).endsWith("2026-01-06T10:00:00,B,tea,,,");
  }

  @Test
  void drawsTheRouteThroughTheDepotBetweenTrips() {
    assertThat(files.get("routes.geojson"))
        .contains("[[0.0,0.0],[3.0,0.0],[0.0,0.0],[0.0,5.0],[0.0,0.0]]");
  }

  @Test
  void listsAMachineWithoutSlotsByProductAndHasNoFilesForTotes() {
    assertThat(rows("slot-picks.csv")).contains("2026-01-06,D,R1,1,A,,cola,0,6,6");
    assertThat(rows("slot-changes.csv")).isEmpty();
    assertThat(files).doesNotContainKeys("totes.csv", "tote-returns.csv");
  }
}
