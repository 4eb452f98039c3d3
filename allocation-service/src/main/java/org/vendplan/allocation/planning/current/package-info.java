/** The policy current, which follows the operator's planogram. */
@NullMarked
package org.vendplan.allocation.planning.current;

import org.jspecify.annotations.NullMarked;
