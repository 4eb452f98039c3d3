/** Stage 2 of Park, Jang and Park (2011): the modified nearest-node rule. */
@NullMarked
package org.vendplan.routing.paper;

import org.jspecify.annotations.NullMarked;
