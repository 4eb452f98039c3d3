/** The bodies of REST requests and responses, and the checks on requests. */
@NullMarked
package org.vendplan.domain.api;

import org.jspecify.annotations.NullMarked;
