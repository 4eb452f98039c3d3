/** Simulation's REST routes and metrics. */
@NullMarked
package org.vendplan.simulation.application;

import org.jspecify.annotations.NullMarked;
