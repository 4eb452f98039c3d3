package org.vendplan.domain.job;

import java.util.List;
import org.vendplan.domain.problem.Problem;

/** The body of every error response. */
public record Refusal(String message, List<Problem> problems) {}
