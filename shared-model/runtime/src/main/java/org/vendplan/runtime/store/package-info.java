/** The SQL for the tables that every service has. */
@NullMarked
package org.vendplan.runtime.store;

import org.jspecify.annotations.NullMarked;
