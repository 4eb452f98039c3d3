/** The ledger of revenue and costs, and the comparison of policies by it. */
@NullMarked
package org.vendplan.domain.ledger;

import org.jspecify.annotations.NullMarked;
