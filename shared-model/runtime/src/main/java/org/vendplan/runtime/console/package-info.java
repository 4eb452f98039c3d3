/** What the services' pages share. */
@NullMarked
package org.vendplan.runtime.console;

import org.jspecify.annotations.NullMarked;
