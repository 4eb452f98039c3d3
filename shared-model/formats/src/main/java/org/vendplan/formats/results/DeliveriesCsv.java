package org.vendplan.formats.results;

import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE_TIME;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.PickLine;
import org.vendplan.formats.table.CsvOutput;

/** Writes deliveries.csv: a row for each product at each stop. */
public final class DeliveriesCsv implements Closeable {
  private static final String HEADER =
      "replication,day,depot,route,vehicle,trip,stop,machine,arrival,product,packed,fill_to,filled";

  private final CsvOutput csv;
  private final PlanTimeline timeline;

  public DeliveriesCsv(OutputStream out, PlanTimeline timeline) {
    this.timeline = timeline;
    csv = new CsvOutput(out, HEADER);
  }

  public void add(int replication, int day, String depot, StopDelivery delivery) {
    Double minute = delivery.arrival();
    String arrival = minute == null ? "" : ISO_LOCAL_DATE_TIME.format(timeline.localTime(minute));
    for (int i = 0; i < delivery.filled().size(); i++) {
      PickLine pick = delivery.refill().picks().get(i);
      csv.row(
          replication,
          day,
          depot,
          delivery.route(),
          delivery.vehicle(),
          delivery.trip(),
          delivery.stop(),
          delivery.refill().machine(),
          arrival,
          pick.product(),
          pick.packed(),
          pick.fillTo(),
          delivery.filled().get(i));
    }
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
