/** Estimates first-choice demand, substitution and time profiles by expectation-maximisation. */
@NullMarked
package org.vendplan.demand.estimation;

import org.jspecify.annotations.NullMarked;
