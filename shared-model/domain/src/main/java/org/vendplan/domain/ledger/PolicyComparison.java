package org.vendplan.domain.ledger;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The outcome of each policy of a finished run, in the order that they were asked for. */
@Schema(name = "Comparison")
public record PolicyComparison(String currency, int days, List<PolicyOutcome> outcomes) {}
