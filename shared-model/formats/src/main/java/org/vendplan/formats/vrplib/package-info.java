/** Benchmark instances of vehicle routing, in the VRPLIB and Solomon formats. */
@NullMarked
package org.vendplan.formats.vrplib;

import org.jspecify.annotations.NullMarked;
