/** Machines, vans and what happens to them in a day. */
@NullMarked
package org.vendplan.simulation.world;

import org.jspecify.annotations.NullMarked;
