/**
 * The real ledger: a machine's stock, sales and costs day by day, and the cost of issued routes.
 */
@NullMarked
package org.vendplan.allocation.operation.ledger;

import org.jspecify.annotations.NullMarked;
