/** A depot in daily operation: its layouts, its plan and its mornings. */
@NullMarked
package org.vendplan.allocation.operation.day;

import org.jspecify.annotations.NullMarked;
