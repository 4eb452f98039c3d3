/** What the field has reported, without its repeats. */
@NullMarked
package org.vendplan.allocation.operation.journal;

import org.jspecify.annotations.NullMarked;
