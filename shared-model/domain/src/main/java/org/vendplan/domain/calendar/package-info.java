/** The repeating visit calendar of the policy profit, and the options that it is chosen from. */
@NullMarked
package org.vendplan.domain.calendar;

import org.jspecify.annotations.NullMarked;
