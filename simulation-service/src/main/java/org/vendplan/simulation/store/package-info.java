/** Simulation's tables, and all its SQL and HQL. */
@NullMarked
package org.vendplan.simulation.store;

import org.jspecify.annotations.NullMarked;
