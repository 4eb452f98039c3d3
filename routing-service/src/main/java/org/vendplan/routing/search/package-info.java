/** Ruin and recreate under simulated annealing, after Christiaens and Vanden Berghe (2020). */
@NullMarked
package org.vendplan.routing.search;

import org.jspecify.annotations.NullMarked;
