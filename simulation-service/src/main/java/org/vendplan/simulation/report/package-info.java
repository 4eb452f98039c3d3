/** The views that the template of a run's report shows. */
@NullMarked
package org.vendplan.simulation.report;

import org.jspecify.annotations.NullMarked;
