package org.vendplan.simulation.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.formats.json.Json;

/** A trial's stock and ledger at the end of the last day that it has played. */
@Entity
@Table(name = "trial")
public class TrialState {
  @Id private String id;
  String run;
  String policy;
  int replication;
  String depot;
  int day;
  private String ledger;

  /** What {@code DepotSimulator} saved; empty after the run's last day. */
  byte[] world;

  /** The profit to date after each day, as big-endian doubles. */
  private byte @Nullable [] curve;

  TrialState() {}

  TrialState(Trial trial, byte[] world) {
    id = trial.key();
    run = trial.run();
    policy = trial.policy().toString();
    replication = trial.replication();
    depot = trial.depot();
    ledger = Json.write(Ledger.EMPTY);
    this.world = world;
  }

  void addDay(Ledger today, byte[] worldAfter) {
    Ledger toDate = Json.read(ledger, Ledger.class).plus(today);
    byte[] profits = requireNonNullElse(curve, new byte[0]);
    var extended = ByteBuffer.allocate(profits.length + Double.BYTES).put(profits);
    curve = extended.putDouble(toDate.profit()).array();
    ledger = Json.write(toDate);
    world = worldAfter;
    day++;
  }
}
