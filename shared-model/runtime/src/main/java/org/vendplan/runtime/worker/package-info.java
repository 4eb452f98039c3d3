/** Background threads that work through a queue in the database. */
@NullMarked
package org.vendplan.runtime.worker;

import org.jspecify.annotations.NullMarked;
