package org.vendplan.domain.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.problem.InputProblem;

/** The id under which an upload was stored, and the warnings about it. */
@Schema(name = "Receipt")
public record UploadReceipt(String id, List<InputProblem> warnings) {}
