/** The policy paper: stage 1 of Park, Jang and Park (2011). */
@NullMarked
package org.vendplan.allocation.planning.paper;

import org.jspecify.annotations.NullMarked;
