/** What the console's pages share: layout, assets, forms, charts and the sign-in. */
@NullMarked
package org.vendplan.runtime.console;

import org.jspecify.annotations.NullMarked;
