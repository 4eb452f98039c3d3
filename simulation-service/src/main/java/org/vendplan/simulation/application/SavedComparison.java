package org.vendplan.simulation.application;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.json.Json;
import org.vendplan.simulation.scenario.WhatIfScenario;

/** A run that was begun in the console, and its twin under a what-if scenario, if it has one. */
@Entity
@Table(name = "comparison")
public class SavedComparison {
  @Id private String run;
  private String operation;
  private String whatIf;

  @ManyToOne
  @JoinColumn(name = "run", insertable = false, updatable = false)
  private SimulationRun usualRun;

  @ManyToOne
  @JoinColumn(name = "changed")
  private @Nullable SimulationRun changedRun;

  SavedComparison() {}

  SavedComparison(
      String operation,
      SimulationRun usual,
      WhatIfScenario whatIf,
      @Nullable SimulationRun changed) {
    run = usual.id();
    this.operation = operation;
    this.whatIf = Json.write(whatIf);
    usualRun = usual;
    changedRun = changed;
  }

  /** The run under the usual assumptions. Its id is also the comparison's. */
  public SimulationRun usualRun() {
    return usualRun;
  }

  public List<SimulationRun> runs() {
    return changedRun == null ? List.of(usualRun) : List.of(usualRun, changedRun);
  }

  public String operation() {
    return operation;
  }

  public WhatIfScenario whatIf() {
    return Json.read(whatIf, WhatIfScenario.class);
  }
}
