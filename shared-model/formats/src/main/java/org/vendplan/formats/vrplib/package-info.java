/** VRPLIB and Solomon files. */
@NullMarked
package org.vendplan.formats.vrplib;

import org.jspecify.annotations.NullMarked;
