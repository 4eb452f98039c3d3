package org.vendplan.domain.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job's state and progress: {@code done} of the {@code total} steps of its present stage. */
public record JobStatus(
    String id,
    JobState state,
    String stage,
    long done,
    long total,
    @Nullable String failure,
    List<String> warnings) {}
