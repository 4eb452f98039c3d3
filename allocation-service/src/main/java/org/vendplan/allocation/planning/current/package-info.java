/** Plans for whole depots. */
@NullMarked
package org.vendplan.allocation.planning.current;

import org.jspecify.annotations.NullMarked;
