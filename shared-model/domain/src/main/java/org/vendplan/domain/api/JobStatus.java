package org.vendplan.domain.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job's state, and the steps of its present stage that are done. */
public record JobStatus(
    String id,
    JobState state,
    String stage,
    long done,
    long total,
    @Nullable String failure,
    List<String> warnings) {}
