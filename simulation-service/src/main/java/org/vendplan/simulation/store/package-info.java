/** Simulation's tables. */
@NullMarked
package org.vendplan.simulation.store;

import org.jspecify.annotations.NullMarked;
