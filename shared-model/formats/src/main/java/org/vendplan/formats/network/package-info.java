/** Reads, checks and writes the files of a network. */
@NullMarked
package org.vendplan.formats.network;

import org.jspecify.annotations.NullMarked;
