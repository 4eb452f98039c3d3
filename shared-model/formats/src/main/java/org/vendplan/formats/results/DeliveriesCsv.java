package org.vendplan.formats.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.vendplan.domain.ledger.Delivery;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Pick;
import org.vendplan.formats.table.CsvOutput;

/** Writes deliveries.csv, stop by stop. */
public final class DeliveriesCsv implements Closeable {
  private final CsvOutput csv;
  private final Timeline timeline;

  public DeliveriesCsv(OutputStream out, Timeline timeline) {
    this.timeline = timeline;
    csv =
        new CsvOutput(
            out,
            List.of(
                "replication",
                "day",
                "depot",
                "route",
                "vehicle",
                "trip",
                "stop",
                "machine",
                "arrival",
                "product",
                "packed",
                "fill_to",
                "filled"));
  }

  public void add(int replication, int day, String depot, Delivery delivery) {
    Double minute = delivery.arrival();
    String arrival =
        minute == null
            ? ""
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(timeline.localTime(minute));
    for (int i = 0; i < delivery.filled().size(); i++) {
      Pick pick = delivery.refill().picks().get(i);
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
