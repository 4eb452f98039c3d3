/** The simulated machines and vans, and the rules by which a day is played. */
@NullMarked
package org.vendplan.simulation.world;

import org.jspecify.annotations.NullMarked;
