package org.vendplan.domain.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.problem.InputProblem;

/**
 * What came of a file or report.
 *
 * @param added the records that were new, or corrected earlier ones; below 0 for those taken out
 * @param repeated those that were known already
 */
@Schema(name = "Recorded")
public record ImportSummary(
    String kind, long added, long repeated, long setAside, List<InputProblem> warnings) {}
