/** The policy that maximises expected profit a day, transport included. */
@NullMarked
package org.vendplan.allocation.planning.profit;

import org.jspecify.annotations.NullMarked;
