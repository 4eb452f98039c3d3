/** What real machines and drivers report. */
@NullMarked
package org.vendplan.domain.field;

import org.jspecify.annotations.NullMarked;
