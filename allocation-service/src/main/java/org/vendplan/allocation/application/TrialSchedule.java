package org.vendplan.allocation.application;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.domain.event.Trial;
import org.vendplan.formats.json.Json;

/** A trial's refill schedule, as it stood when a simulated day began. */
@Entity(name = "schedule")
public class TrialSchedule {
  @Id String trial;
  String run;
  private int day;
  private String content;

  TrialSchedule() {}

  TrialSchedule(Trial trial, int day, RefillSchedule schedule) {
    this.trial = trial.key();
    run = trial.run();
    this.day = day;
    content = Json.write(schedule);
  }

  public int day() {
    return day;
  }

  RefillSchedule schedule() {
    return Json.read(content, RefillSchedule.class);
  }
}
