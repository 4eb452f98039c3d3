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
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.results.DeliveriesCsv;
import org.vendplan.formats.results.OutlookCsv;
import org.vendplan.formats.results.PlanCsv;
import org.vendplan.formats.results.SlotPlanCsv;
import org.vendplan.formats.results.SummaryCsv;
import org.vendplan.formats.table.CsvOutput;

/** Writes all of a run's files as one zip. */
public final class ResultsZipWriter {
  private ResultsZipWriter() {}

  public static void write(OutputStream out, RunResults results, String report) throws IOException {
    var zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
    zip.setLevel(Deflater.BEST_SPEED);
    zip.putNextEntry(new ZipEntry("summary.csv"));
    SummaryCsv.write(zip, results.comparison());
    for (Policy policy : results.spec().policies()) {
      List<DepotPlan> plans = results.plans(policy);
      zip.putNextEntry(new ZipEntry(policy + "/plan.csv"));
      PlanCsv.write(zip, results.network(), plans);
      if (results.network().hasSlots()) {
        zip.putNextEntry(new ZipEntry(policy + "/slot-plan.csv"));
        SlotPlanCsv.write(zip, results.network(), plans);
      }
      if (policy == Policy.PROFIT) {
        zip.putNextEntry(new ZipEntry(policy + "/outlook.csv"));
        OutlookCsv.write(zip, results.network(), plans);
      }
      writeDeliveriesAndUnserved(zip, results, policy);
    }
    zip.putNextEntry(new ZipEntry("report.html"));
    zip.write(report.getBytes(UTF_8));
    zip.finish();
    zip.flush();
  }

  /** Both files come from one pass over the days, so the second waits in memory. */
  private static void writeDeliveriesAndUnserved(
      ZipOutputStream zip, RunResults results, Policy policy) throws IOException {
    var timeline = new PlanTimeline(results.network().settings().rhythm());
    var buffer = new ByteArrayOutputStream();
    zip.putNextEntry(new ZipEntry(policy + "/deliveries.csv"));
    try (var deliveries = new DeliveriesCsv(zip, timeline);
        var unserved = new CsvOutput(buffer, List.of("replication", "day", "machine", "reason"))) {
      for (int replication = 1; replication <= results.spec().replications(); replication++) {
        for (int day = 1; day <= results.spec().days(); day++) {
          for (DailyDeliveryLog log : results.deliveryLogs(policy, replication, day)) {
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
    zip.putNextEntry(new ZipEntry(policy + "/unserved.csv"));
    buffer.writeTo(zip);
  }
}
