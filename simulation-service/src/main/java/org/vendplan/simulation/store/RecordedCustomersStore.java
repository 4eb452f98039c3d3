package org.vendplan.simulation.store;

import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.application.RecordedCustomersRepository;
import org.vendplan.simulation.customers.RecordedCustomers;

/** The tables {@code recording} and {@code recorded_day}. */
@Singleton
class RecordedCustomersStore implements RecordedCustomersRepository {
  @Entity(name = "RecordingRow")
  @Table(name = "recording")
  static class RecordingRow {
    @Id String id;
    String network;
  }

  @Entity(name = "RecordedDayRow")
  @Table(name = "recorded_day")
  @IdClass(RecordedDayRow.RowKey.class)
  static class RecordedDayRow {
    /** The primary key. */
    record RowKey(String recording, String depot, int day) {}

    @Id String recording;
    @Id String depot;
    @Id int day;
    byte[] customers;
  }

  @Override
  public String add(String network, RecordedCustomers customers, Transaction tx) {
    var recording = new RecordingRow();
    recording.id = UUID.randomUUID().toString();
    recording.network = network;
    tx.insert(recording);
    customers.forEachBlock(
        (key, block) -> {
          var row = new RecordedDayRow();
          row.recording = recording.id;
          row.depot = key.depot();
          row.day = key.day();
          row.customers = block;
          tx.insert(row);
        });
    return recording.id;
  }

  /** PostgreSQL refuses a text with a NUL character, so such an id is not looked up. */
  @Override
  public boolean exists(String id, String network, Transaction tx) {
    return id.indexOf(0) < 0
        && tx.find(RecordingRow.class, id).filter(row -> row.network.equals(network)).isPresent();
  }

  @Override
  public byte[] block(String id, String depot, int day, Transaction tx) {
    String hql = "from RecordedDayRow r where recording = ?1 and depot = ?2 and r.day = ?3";
    var row = tx.first(RecordedDayRow.class, hql, id, depot, day);
    return row.isEmpty() ? new byte[0] : row.get().customers;
  }

  @Override
  public void deleteUnusedOlderThan(int days, Transaction tx) {
    tx.execute(
        "delete from recording where created < now() - $1::integer * interval '1 day' and not"
            + " exists (select 1 from run where spec::json ->> 'customers' = recording.id)",
        days);
  }
}
