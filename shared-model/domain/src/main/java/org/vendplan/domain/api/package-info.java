/** What the REST routes take and give. */
@NullMarked
package org.vendplan.domain.api;

import org.jspecify.annotations.NullMarked;
