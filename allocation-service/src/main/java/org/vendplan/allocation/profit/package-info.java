/** The policy that maximises expected profit a day, transport included. */
@NullMarked
package org.vendplan.allocation.profit;

import org.jspecify.annotations.NullMarked;
