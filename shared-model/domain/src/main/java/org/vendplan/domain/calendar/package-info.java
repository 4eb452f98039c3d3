/** What allocation and routing tell each other to choose visits together. */
@NullMarked
package org.vendplan.domain.calendar;

import org.jspecify.annotations.NullMarked;
