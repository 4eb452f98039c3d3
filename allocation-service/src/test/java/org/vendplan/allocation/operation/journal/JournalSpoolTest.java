package org.vendplan.allocation.operation.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.Sale;

class JournalSpoolTest {
  @Test
  void spillsALargeFileWithoutSplittingAJournal() throws IOException {
    var day = LocalDateTime.of(2026, 1, 5, 0, 0);
    List<Integer> sizes = new ArrayList<>();
    try (var spool = new JournalSpool()) {
      for (int row = 0; row < 120_000; row++) {
        spool.add(
            JournalLine.ofRecord(
                new Sale(day.plusDays(row % 3), "M" + row % 100, "cola", 1, null, "")));
      }
      spool.drain(parts -> parts.values().forEach(part -> sizes.add(part.lines().size())));
    }

    assertThat(sizes).hasSize(300).containsOnly(400);
  }
}
