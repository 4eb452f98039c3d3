/** The result files. */
@NullMarked
package org.vendplan.intake.sales;

import org.jspecify.annotations.NullMarked;
