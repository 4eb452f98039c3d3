/** Vendors' reports, described as data. */
@NullMarked
package org.vendplan.intake.sales.profile;

import org.jspecify.annotations.NullMarked;
