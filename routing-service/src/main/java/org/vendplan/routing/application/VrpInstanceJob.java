package org.vendplan.routing.application;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.jobs.Job;

/** A request to solve one instance, with its solution once it is done. */
@Entity(name = "search_job")
public class VrpInstanceJob extends Job {
  private String spec;
  private @Nullable String solution;

  VrpInstanceJob() {}

  VrpInstanceJob(SearchSettings settings) {
    spec = Json.write(settings);
  }

  SearchSettings settings() {
    return Json.read(spec, SearchSettings.class);
  }

  VrpInstanceJob solvedBy(String vrplibSolution) {
    solution = vrplibSolution;
    return this;
  }

  String requireSolution() {
    requireDone("there is no solution, because the job is");
    return requireNonNull(solution);
  }

  JobStatus status(int percentDone) {
    return status("searching", state() == JobState.DONE ? 100 : percentDone, 100, List.of());
  }
}
