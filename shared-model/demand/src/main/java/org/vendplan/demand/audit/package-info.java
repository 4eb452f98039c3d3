/** What real machines and drivers report. */
@NullMarked
package org.vendplan.demand.audit;

import org.jspecify.annotations.NullMarked;
