/** What the warehouse and the drivers get for a real day. */
@NullMarked
package org.vendplan.allocation.operation.sheets;

import org.jspecify.annotations.NullMarked;
