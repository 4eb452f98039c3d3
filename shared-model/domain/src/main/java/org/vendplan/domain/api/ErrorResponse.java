package org.vendplan.domain.api;

import java.util.List;
import org.vendplan.domain.problem.InputProblem;

/** The body of every error response. */
public record ErrorResponse(String message, List<InputProblem> problems) {}
