package org.vendplan.domain.job;

import java.time.Instant;

/** A run, as the list of all runs shows it. */
public record ListedRun(String id, Instant created, RunSpec spec, JobStatus status) {}
