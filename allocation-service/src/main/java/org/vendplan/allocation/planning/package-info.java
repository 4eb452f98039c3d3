/** Plans for whole depots. */
@NullMarked
package org.vendplan.allocation.planning;

import org.jspecify.annotations.NullMarked;
