/** The use cases, the scheduler, and the repositories that they need. */
@NullMarked
package org.vendplan.allocation.application;

import org.jspecify.annotations.NullMarked;
