/** Reads and checks the files of a network. */
@NullMarked
package org.vendplan.intake.network;

import org.jspecify.annotations.NullMarked;
