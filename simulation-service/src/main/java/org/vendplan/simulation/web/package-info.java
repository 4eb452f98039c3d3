/** Simulation's REST routes and metrics. */
@NullMarked
package org.vendplan.simulation.web;

import org.jspecify.annotations.NullMarked;
