/** Keeps jobs few, moving and tidy. */
@NullMarked
package org.vendplan.runtime.jobs;

import org.jspecify.annotations.NullMarked;
