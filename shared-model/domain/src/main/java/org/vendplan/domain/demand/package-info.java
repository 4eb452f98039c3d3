/** Estimates what customers wanted from what machines sold. */
@NullMarked
package org.vendplan.domain.demand;

import org.jspecify.annotations.NullMarked;
