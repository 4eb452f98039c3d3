/** Routing's tables. */
@NullMarked
package org.vendplan.routing.store;

import org.jspecify.annotations.NullMarked;
