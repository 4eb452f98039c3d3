/** The handlers of the events that simulation receives. */
@NullMarked
package org.vendplan.simulation.messaging;

import org.jspecify.annotations.NullMarked;
