/** A finished run's figures, files and report. */
@NullMarked
package org.vendplan.simulation.results;

import org.jspecify.annotations.NullMarked;
