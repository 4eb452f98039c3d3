/** Prepares the estimator's input: what each product sold, and when it was on offer or sold out. */
@NullMarked
package org.vendplan.demand.observation;

import org.jspecify.annotations.NullMarked;
