/** The real ledger by machine and by site, and what came back from the vans. */
@NullMarked
package org.vendplan.allocation.operation.accounts;

import org.jspecify.annotations.NullMarked;
