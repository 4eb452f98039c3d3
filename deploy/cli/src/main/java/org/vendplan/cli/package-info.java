/** The vendplan command. */
@NullMarked
package org.vendplan.cli;

import org.jspecify.annotations.NullMarked;
