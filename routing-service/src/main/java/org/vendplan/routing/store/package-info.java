/** Routing's tables in PostgreSQL. */
@NullMarked
package org.vendplan.routing.store;

import org.jspecify.annotations.NullMarked;
