/** The files and figures in which plans and ledgers are reported. */
@NullMarked
package org.vendplan.formats.results;

import org.jspecify.annotations.NullMarked;
