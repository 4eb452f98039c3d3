/** Reads, checks and writes the files of a network. */
@NullMarked
package org.vendplan.intake.example;

import org.jspecify.annotations.NullMarked;
