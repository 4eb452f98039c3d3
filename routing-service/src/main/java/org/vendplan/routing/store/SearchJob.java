package org.vendplan.routing.store;

import jakarta.persistence.Entity;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.jobs.Job;

/** A request to solve one instance. */
@Entity(name = "search_job")
public class SearchJob extends Job {
  private String spec;

  private @Nullable String solution;

  SearchJob() {}

  SearchJob(SearchSettings spec) {
    this.spec = Json.write(spec);
  }

  public SearchSettings spec() {
    return Json.read(spec, SearchSettings.class);
  }

  public Optional<String> solution() {
    return Optional.ofNullable(solution);
  }

  void setSolution(String solution) {
    this.solution = solution;
  }

  JobStatus status(int percent) {
    return status("searching", state() == JobState.DONE ? 100 : percent, 100, List.of());
  }
}
