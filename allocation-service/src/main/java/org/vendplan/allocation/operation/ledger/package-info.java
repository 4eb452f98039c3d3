/** Real machines' stock and ledger, worked out from their journals. */
@NullMarked
package org.vendplan.allocation.operation.ledger;

import org.jspecify.annotations.NullMarked;
