/** Passes each incoming event to its use case. */
@NullMarked
package org.vendplan.allocation.messaging;

import org.jspecify.annotations.NullMarked;
