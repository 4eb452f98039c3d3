/** What the REST routes of all services share. */
@NullMarked
package org.vendplan.runtime.rest;

import org.jspecify.annotations.NullMarked;
