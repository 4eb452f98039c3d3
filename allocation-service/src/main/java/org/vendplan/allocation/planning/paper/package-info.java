/** The layouts of Yang (2002), and of Park, Jang and Park (2011). */
@NullMarked
package org.vendplan.allocation.planning.paper;

import org.jspecify.annotations.NullMarked;
