/** Blocking transactions on the service's own PostgreSQL database. */
@NullMarked
package org.vendplan.runtime.database;

import org.jspecify.annotations.NullMarked;
