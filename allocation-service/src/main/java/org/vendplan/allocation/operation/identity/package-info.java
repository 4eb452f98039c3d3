/** Which machine or product a name stands for, through renames, removals and returns. */
@NullMarked
package org.vendplan.allocation.operation.identity;

import org.jspecify.annotations.NullMarked;
