/** What the REST routes of all services share. */
@NullMarked
package org.vendplan.runtime.web;

import org.jspecify.annotations.NullMarked;
