/** VRPLIB and Solomon files. */
@NullMarked
package org.vendplan.formats.benchmark;

import org.jspecify.annotations.NullMarked;
