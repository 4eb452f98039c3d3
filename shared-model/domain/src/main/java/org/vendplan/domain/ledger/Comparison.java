package org.vendplan.domain.ledger;

import java.util.List;

/** The policies of a finished run, in the order that they were asked for. */
public record Comparison(String currency, int days, List<Outcome> outcomes) {}
