/** Real machines' stock and ledger, worked out from their journals. */
@NullMarked
package org.vendplan.allocation.books;

import org.jspecify.annotations.NullMarked;
