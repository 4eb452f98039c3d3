/** Simulation's REST routes and metrics. */
@NullMarked
package org.vendplan.simulation.console;

import org.jspecify.annotations.NullMarked;
