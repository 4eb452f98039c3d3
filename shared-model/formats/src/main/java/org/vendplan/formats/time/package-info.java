/** Dates and times in any spelling, and the order of their day and month. */
@NullMarked
package org.vendplan.formats.time;

import org.jspecify.annotations.NullMarked;
