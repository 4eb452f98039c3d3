/** Checks the records that come from the field, and keeps them by machine and date. */
@NullMarked
package org.vendplan.allocation.operation.journal;

import org.jspecify.annotations.NullMarked;
