/** A finished run's statistics and files. */
@NullMarked
package org.vendplan.simulation.results;

import org.jspecify.annotations.NullMarked;
