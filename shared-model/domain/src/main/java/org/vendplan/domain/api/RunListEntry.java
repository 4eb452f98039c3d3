package org.vendplan.domain.api;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A simulation run, as the list of all runs shows it. */
@Schema(name = "ListedRun")
public record RunListEntry(String id, Instant created, SimulationSpec spec, JobStatus status) {}
