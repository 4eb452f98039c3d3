/** Sales logs as operators export them, and the demand that they show. */
@NullMarked
package org.vendplan.formats.sales;

import org.jspecify.annotations.NullMarked;
