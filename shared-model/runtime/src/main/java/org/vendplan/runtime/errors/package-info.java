/** Refusals that use cases throw without knowing HTTP. */
@NullMarked
package org.vendplan.runtime.errors;

import org.jspecify.annotations.NullMarked;
