/** A depot's day: its due machines, and the routes that serve them. */
@NullMarked
package org.vendplan.routing.day;

import org.jspecify.annotations.NullMarked;
