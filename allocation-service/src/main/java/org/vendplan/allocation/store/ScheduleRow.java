package org.vendplan.allocation.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.domain.event.Trial;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** A trial's schedule, as it stood when a day began. */
@Entity(name = "schedule")
public class ScheduleRow {
  @Id private String trial;
  String run;
  private int day;
  private String content;

  ScheduleRow() {}

  public ScheduleRow(Trial trial, int day, RefillSchedule schedule) {
    this.trial = trial.key();
    run = trial.run();
    this.day = day;
    content = Json.write(schedule);
  }

  public int day() {
    return day;
  }

  public RefillSchedule schedule() {
    return Json.read(content, RefillSchedule.class);
  }

  public static void removeAll(String run, Transaction tx) {
    tx.execute("delete from schedule where run = $1", run);
  }
}
