/** What the REST routes take and give. */
@NullMarked
package org.vendplan.simulation.scenario;

import org.jspecify.annotations.NullMarked;
