/** A real day at one depot: its states, and what its routes are built from. */
@NullMarked
package org.vendplan.allocation.operation.day;

import org.jspecify.annotations.NullMarked;
