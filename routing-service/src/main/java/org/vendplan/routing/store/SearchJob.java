package org.vendplan.routing.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.formats.json.Json;

/** A request to solve one instance. */
@Entity(name = "search_job")
public class SearchJob {
  @Id private String id;
  private String spec;

  @Enumerated(EnumType.STRING)
  private JobState state;

  private @Nullable String failure;
  private @Nullable String solution;

  SearchJob() {}

  SearchJob(SearchSettings spec) {
    id = UUID.randomUUID().toString();
    this.spec = Json.write(spec);
    state = JobState.RUNNING;
  }

  public String id() {
    return id;
  }

  public SearchSettings spec() {
    return Json.read(spec, SearchSettings.class);
  }

  public JobState state() {
    return state;
  }

  public Optional<String> solution() {
    return Optional.ofNullable(solution);
  }

  /** The text is a finished job's solution, or the cause of a failure. */
  void end(JobState outcome, String text) {
    state = outcome;
    solution = outcome == JobState.DONE ? text : null;
    failure = outcome == JobState.FAILED ? text : null;
  }

  JobStatus status(int percent) {
    return new JobStatus(
        id, state, "searching", state == JobState.DONE ? 100 : percent, 100, failure, List.of());
  }
}
