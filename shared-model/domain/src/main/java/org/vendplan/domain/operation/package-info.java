/** Real daily operation: the machines' known state, a day's routes, and changes of layout. */
@NullMarked
package org.vendplan.domain.operation;

import org.jspecify.annotations.NullMarked;
