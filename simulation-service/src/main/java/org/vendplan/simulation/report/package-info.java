/** What the report shows, ready for its template. */
@NullMarked
package org.vendplan.simulation.report;

import org.jspecify.annotations.NullMarked;
