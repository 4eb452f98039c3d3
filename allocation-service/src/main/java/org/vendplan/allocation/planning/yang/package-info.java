/** The policy yang (Yang 2002), and the rules that other policies take from it. */
@NullMarked
package org.vendplan.allocation.planning.yang;

import org.jspecify.annotations.NullMarked;
