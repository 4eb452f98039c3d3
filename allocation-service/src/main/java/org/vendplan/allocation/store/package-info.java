/** The repositories on PostgreSQL. */
@NullMarked
package org.vendplan.allocation.store;

import org.jspecify.annotations.NullMarked;
