package org.vendplan.domain.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ids of the proposals to accept. */
public record Acceptance(@Nullable List<String> proposals) {}
