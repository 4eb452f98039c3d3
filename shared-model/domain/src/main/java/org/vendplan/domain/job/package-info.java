/** What the REST routes take and give. */
@NullMarked
package org.vendplan.domain.job;

import org.jspecify.annotations.NullMarked;
