/** Passes each event that routing receives to its use case. */
@NullMarked
package org.vendplan.routing.messaging;

import org.jspecify.annotations.NullMarked;
