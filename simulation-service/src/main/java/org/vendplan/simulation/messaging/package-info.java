/** What simulation does with each topic. */
@NullMarked
package org.vendplan.simulation.messaging;

import org.jspecify.annotations.NullMarked;
