package org.vendplan.intake.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.intake.network.NetworkReader;

class SampleFieldReportsTest {
  @Test
  void visitsTheSecondMachineOfTheSampleOnTuesdays(@TempDir Path folder) throws IOException {
    new SampleNetwork(2).write(folder);
    Network network = NetworkReader.read(folder).network();
    LocalDate monday = LocalDate.of(2026, 1, 5);
    FieldReport reports = SampleFieldReports.between(network, monday, monday.plusWeeks(2));
    assertThat(reports.visits())
        .filteredOn(visit -> visit.machine().equals("Hospital North"))
        .extracting(FieldReport.VisitLine::time)
        .containsOnly("2026-01-06T09:00", "2026-01-13T09:00");
  }
}
