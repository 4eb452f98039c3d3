package org.vendplan.simulation.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.UnservedMachine;

class ResultsZipWriterTest {
  private static Map<String, String> filesOf(RunResults results) throws IOException {
    var bytes = new ByteArrayOutputStream();
    ResultsZipWriter.write(bytes, results, "<p>±</p>");
    var files = new LinkedHashMap<String, String>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  @Test
  void givesEachPolicyAFolderAndOnlyProfitAnOutlook() throws IOException {
    assertThat(filesOf(new InMemoryRunResults(1, Policy.YANG, Policy.PROFIT)).keySet())
        .containsExactly(
            "summary.csv",
            "yang/plan.csv",
            "yang/deliveries.csv",
            "yang/unserved.csv",
            "profit/plan.csv",
            "profit/outlook.csv",
            "profit/deliveries.csv",
            "profit/unserved.csv",
            "report.html");
  }

  @Test
  void includesTheReportAsItIsGiven() throws IOException {
    assertThat(filesOf(new InMemoryRunResults(1, Policy.YANG)))
        .containsEntry("report.html", "<p>±</p>");
  }

  @Test
  void listsTheDeliveriesOfEveryReplication() throws IOException {
    var run = new InMemoryRunResults(2, Policy.YANG);
    StopDelivery stop = InMemoryRunResults.delivery("A", 1, 1440 + 30.0);
    run.logsByDay.put(2, new DailyDeliveryLog("D", List.of(stop), List.of()));

    assertThat(filesOf(run).get("yang/deliveries.csv").lines().skip(1))
        .containsExactly(
            "1,2,D,D-1,van,1,1,A,2026-01-06T08:30:00,cola,3,3,3",
            "2,2,D,D-1,van,1,1,A,2026-01-06T08:30:00,cola,3,3,3");
  }

  @Test
  void listsTheUnservedMachinesWithTheirReasons() throws IOException {
    var run = new InMemoryRunResults(1, Policy.YANG);
    var unserved = new UnservedMachine("A", "no van is free");
    run.logsByDay.put(1, new DailyDeliveryLog("D", List.of(), List.of(unserved)));

    assertThat(filesOf(run).get("yang/unserved.csv").lines())
        .containsExactly("replication,day,machine,reason", "1,1,A,no van is free");
  }
}
