/** The way between two places of a territory. */
@NullMarked
package org.vendplan.routing.geography;

import org.jspecify.annotations.NullMarked;
