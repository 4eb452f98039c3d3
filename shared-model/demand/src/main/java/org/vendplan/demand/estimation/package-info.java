/** Estimates what customers wanted from what machines sold. */
@NullMarked
package org.vendplan.demand.estimation;

import org.jspecify.annotations.NullMarked;
