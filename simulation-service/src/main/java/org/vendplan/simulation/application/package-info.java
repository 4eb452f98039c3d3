/** The use cases of simulation, and the repositories that they need. */
@NullMarked
package org.vendplan.simulation.application;

import org.jspecify.annotations.NullMarked;
