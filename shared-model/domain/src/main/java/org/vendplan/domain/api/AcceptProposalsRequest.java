package org.vendplan.domain.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The ids of the proposals to accept. */
@Schema(name = "Acceptance")
public record AcceptProposalsRequest(@Nullable List<String> proposals) {}
