package org.vendplan.domain.operation;

import java.util.List;
import org.vendplan.domain.problem.Problem;

/**
 * What came of a file or report.
 *
 * @param added the records that were new, or corrected earlier ones; below 0 for those taken out
 * @param repeated those that were known already
 */
public record Recorded(
    String kind, long added, long repeated, long setAside, List<Problem> warnings) {}
