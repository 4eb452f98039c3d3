/** Reconciles a machine's sales log, audits and stock counts, for the ledger and the estimator. */
@NullMarked
package org.vendplan.demand.reconciliation;

import org.jspecify.annotations.NullMarked;
