/** What a machine is expected to sell between two visits. */
@NullMarked
package org.vendplan.allocation.forecast;

import org.jspecify.annotations.NullMarked;
