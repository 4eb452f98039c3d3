/** Money and counts. */
@NullMarked
package org.vendplan.domain.ledger;

import org.jspecify.annotations.NullMarked;
