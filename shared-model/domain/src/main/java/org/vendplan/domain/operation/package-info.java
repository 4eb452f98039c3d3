/** What the routes of daily operation take and give. */
@NullMarked
package org.vendplan.domain.operation;

import org.jspecify.annotations.NullMarked;
