/** What allocation does with each topic. */
@NullMarked
package org.vendplan.allocation.application;

import org.jspecify.annotations.NullMarked;
