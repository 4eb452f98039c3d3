/** Reads the files that come back from machines and drivers. */
@NullMarked
package org.vendplan.intake.field;

import org.jspecify.annotations.NullMarked;
