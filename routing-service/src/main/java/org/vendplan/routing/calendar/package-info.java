/** Visit days and routes, chosen together on a repeating calendar. */
@NullMarked
package org.vendplan.routing.calendar;

import org.jspecify.annotations.NullMarked;
