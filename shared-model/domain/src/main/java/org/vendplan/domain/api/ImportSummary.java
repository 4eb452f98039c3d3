package org.vendplan.domain.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.problem.InputProblem;

/**
 * What came of recording a file or report of sales, stock or visits.
 *
 * @param added the records that were new, or corrected earlier ones; negative for those removed
 * @param repeated those that were known already
 * @param setAside the rows that could not be used
 * @param notes how a file was understood
 * @param upload its number in the journal
 */
@Schema(name = "Recorded")
public record ImportSummary(
    String kind,
    long added,
    long repeated,
    long setAside,
    List<InputProblem> warnings,
    List<InputProblem> notes,
    int upload) {}
