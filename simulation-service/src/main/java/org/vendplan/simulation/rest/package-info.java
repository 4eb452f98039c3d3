/** Simulation's REST routes and metrics. */
@NullMarked
package org.vendplan.simulation.rest;

import org.jspecify.annotations.NullMarked;
