/** Which machines are due each day, and what to pack for them. */
@NullMarked
package org.vendplan.allocation.replenishment;

import org.jspecify.annotations.NullMarked;
