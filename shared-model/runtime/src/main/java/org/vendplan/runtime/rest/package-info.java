/** What the REST resources of all services share: request bodies and error responses. */
@NullMarked
package org.vendplan.runtime.rest;

import org.jspecify.annotations.NullMarked;
