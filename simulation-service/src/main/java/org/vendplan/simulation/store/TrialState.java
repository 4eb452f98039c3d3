package org.vendplan.simulation.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.formats.json.Json;

/** A trial's world and ledger at the end of its last simulated day. */
@Entity(name = "trial")
public class TrialState {
  @Id private String id;
  String run;
  String policy;
  int replication;
  String depot;
  private int day;
  private String ledger;
  private byte[] world;
  private byte @Nullable [] curve;

  TrialState() {}

  public TrialState(Trial trial, int day, Ledger ledger, byte[] world) {
    id = trial.key();
    run = trial.run();
    policy = trial.policy().toString();
    replication = trial.replication();
    depot = trial.depot();
    this.day = day;
    this.ledger = Json.write(ledger);
    this.world = world;
  }

  /** The row after the next day. */
  public TrialState after(Trial trial, Ledger today, byte[] saved) {
    TrialState next = new TrialState(trial, day + 1, ledger().plus(today), saved);
    byte[] before = requireNonNullElse(curve, new byte[0]);
    next.curve =
        ByteBuffer.allocate(before.length + Double.BYTES)
            .put(before)
            .putDouble(next.ledger().profit())
            .array();
    return next;
  }

  public int day() {
    return day;
  }

  public Ledger ledger() {
    return Json.read(ledger, Ledger.class);
  }

  public byte[] world() {
    return world;
  }
}
