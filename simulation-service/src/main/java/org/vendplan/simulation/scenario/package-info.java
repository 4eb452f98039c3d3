/** Changed assumptions to simulate a network under. */
@NullMarked
package org.vendplan.simulation.scenario;

import org.jspecify.annotations.NullMarked;
