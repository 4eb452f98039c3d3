package org.vendplan.simulation.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import org.vendplan.domain.event.Trial;
import org.vendplan.formats.json.Gzip;
import org.vendplan.formats.json.Json;
import org.vendplan.simulation.results.DailyDeliveryLog;

/** A trial's deliveries of one day as gzipped JSON, with counts for queries to sum. */
@Entity
@Table(name = "day_log")
@IdClass(DeliveryLogRow.RowKey.class)
class DeliveryLogRow {
  /** The primary key. */
  record RowKey(String run, String policy, int replication, int day, String depot) {}

  @Id String run;
  @Id String policy;
  @Id int replication;
  @Id int day;
  @Id String depot;
  int stops;
  int unserved;
  byte[] content;

  DeliveryLogRow() {}

  DeliveryLogRow(Trial trial, int day, DailyDeliveryLog log) {
    run = trial.run();
    policy = trial.policy().toString();
    replication = trial.replication();
    this.day = day;
    depot = trial.depot();
    stops = log.deliveries().size();
    unserved = log.unserved().size();
    content = Gzip.pack(Json.write(log));
  }
}
