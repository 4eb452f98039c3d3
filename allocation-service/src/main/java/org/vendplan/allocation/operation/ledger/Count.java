package org.vendplan.allocation.operation.ledger;

/** A product's stock just before and just after a minute. */
record Count(double minute, int before, int after, boolean refill) {}
