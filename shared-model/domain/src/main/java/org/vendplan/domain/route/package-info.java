/** Plans, and the refills and routes that each day makes of them. */
@NullMarked
package org.vendplan.domain.route;

import org.jspecify.annotations.NullMarked;
