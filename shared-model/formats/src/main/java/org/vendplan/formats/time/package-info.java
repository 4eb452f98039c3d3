/** Sales logs as operators export them, and the demand that they show. */
@NullMarked
package org.vendplan.formats.time;

import org.jspecify.annotations.NullMarked;
