/** What real machines and drivers report. */
@NullMarked
package org.vendplan.demand.fact;

import org.jspecify.annotations.NullMarked;
