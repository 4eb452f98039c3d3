/** A depot in daily operation: its plan, its machines' layouts and pins, and its books. */
@NullMarked
package org.vendplan.allocation.operation.depot;

import org.jspecify.annotations.NullMarked;
