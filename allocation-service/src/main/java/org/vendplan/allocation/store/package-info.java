/** Allocation's tables. */
@NullMarked
package org.vendplan.allocation.store;

import org.jspecify.annotations.NullMarked;
