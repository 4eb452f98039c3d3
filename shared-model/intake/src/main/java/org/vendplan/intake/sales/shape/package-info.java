/** Brings the other shapes of a report to one row for each machine, product and time. */
@NullMarked
package org.vendplan.intake.sales.shape;

import org.jspecify.annotations.NullMarked;
