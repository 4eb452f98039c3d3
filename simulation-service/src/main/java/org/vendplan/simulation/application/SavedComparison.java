package org.vendplan.simulation.application;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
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
  private @Nullable String changed;

  SavedComparison() {}

  SavedComparison(String run, String operation, WhatIfScenario whatIf, @Nullable String changed) {
    this.run = run;
    this.operation = operation;
    this.whatIf = Json.write(whatIf);
    this.changed = changed;
  }

  /** The run under the usual assumptions comes first. Its id is also the comparison's. */
  public List<String> runIds() {
    return changed == null ? List.of(run) : List.of(run, changed);
  }

  public String operation() {
    return operation;
  }

  public WhatIfScenario whatIf() {
    return Json.read(whatIf, WhatIfScenario.class);
  }
}
