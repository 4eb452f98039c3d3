/** The route search applied to VRPLIB and Solomon instances. */
@NullMarked
package org.vendplan.routing.instance;

import org.jspecify.annotations.NullMarked;
