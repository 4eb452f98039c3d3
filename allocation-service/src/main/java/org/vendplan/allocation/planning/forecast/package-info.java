/** What a machine is expected to sell between two visits. */
@NullMarked
package org.vendplan.allocation.planning.forecast;

import org.jspecify.annotations.NullMarked;
