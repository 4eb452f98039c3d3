/** Estimates what customers wanted from what machines sold. */
@NullMarked
package org.vendplan.demand.observation;

import org.jspecify.annotations.NullMarked;
