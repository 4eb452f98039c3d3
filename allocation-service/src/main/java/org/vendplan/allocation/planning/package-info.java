/** Plans whole depots under any policy, and proposes changes of layout. */
@NullMarked
package org.vendplan.allocation.planning;

import org.jspecify.annotations.NullMarked;
