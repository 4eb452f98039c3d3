package org.vendplan.simulation.results;

import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.plan.Policy;

/** What one depot has earned and spent so far, under one policy in one replication. */
public record TrialLedger(Policy policy, int replication, String depot, Ledger ledger) {}
