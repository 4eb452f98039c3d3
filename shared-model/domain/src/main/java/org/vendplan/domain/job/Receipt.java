package org.vendplan.domain.job;

import java.util.List;
import org.vendplan.domain.problem.Problem;

/** The id under which an upload was stored, and what was odd about it. */
public record Receipt(String id, List<Problem> warnings) {}
