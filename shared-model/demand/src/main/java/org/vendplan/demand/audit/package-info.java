/** Turns the counters of a machine's DEX audits into the sales between them. */
@NullMarked
package org.vendplan.demand.audit;

import org.jspecify.annotations.NullMarked;
