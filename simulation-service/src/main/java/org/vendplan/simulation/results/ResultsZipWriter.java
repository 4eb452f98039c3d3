package org.vendplan.simulation.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.results.DeliveriesCsv;
import org.vendplan.formats.results.OutlookCsv;
import org.vendplan.formats.results.PlanCsv;
import org.vendplan.formats.results.SummaryCsv;
import org.vendplan.formats.table.CsvOutput;

/** Writes all of a run's files as one zip. */
public final class ResultsZipWriter {
  private ResultsZipWriter() {}

  public static void write(OutputStream out, RunResults results, String report) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    zip.setLevel(Deflater.BEST_SPEED);
    zip.putNextEntry(new ZipEntry("summary.csv"));
    SummaryCsv.write(zip, results.comparison());
    for (PolicyOutcome outcome : results.comparison().outcomes()) {
      zip.putNextEntry(new ZipEntry(outcome.policy() + "/plan.csv"));
      PlanCsv.write(zip, results.network(), results.plans(outcome.policy()));
      if (outcome.policy() == Policy.PROFIT) {
        zip.putNextEntry(new ZipEntry(outcome.policy() + "/outlook.csv"));
        OutlookCsv.write(zip, results.network(), results.plans(outcome.policy()));
      }
      writeDays(zip, results, outcome);
    }
    zip.putNextEntry(new ZipEntry("report.html"));
    zip.write(report.getBytes(UTF_8));
    zip.finish();
    zip.flush();
  }

  private static void writeDays(ZipOutputStream zip, RunResults results, PolicyOutcome outcome)
      throws IOException {
    ByteArrayOutputStream unservedBytes = new ByteArrayOutputStream();
    zip.putNextEntry(new ZipEntry(outcome.policy() + "/deliveries.csv"));
    try (DeliveriesCsv deliveries =
            new DeliveriesCsv(zip, new PlanTimeline(results.network().settings().rhythm()));
        CsvOutput unserved =
            new CsvOutput(unservedBytes, List.of("replication", "day", "machine", "reason"))) {
      for (int replication = 1; replication <= outcome.replications().size(); replication++) {
        for (int day = 1; day <= results.comparison().days(); day++) {
          for (DailyDeliveryLog log : results.day(outcome.policy(), replication, day)) {
            for (StopDelivery delivery : log.deliveries()) {
              deliveries.add(replication, day, log.depot(), delivery);
            }
            for (UnservedMachine machine : log.unserved()) {
              unserved.row(replication, day, machine.machine(), machine.reason());
            }
          }
        }
      }
    }
    zip.putNextEntry(new ZipEntry(outcome.policy() + "/unserved.csv"));
    unservedBytes.writeTo(zip);
  }
}
