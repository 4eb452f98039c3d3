/** What is wrong with users' input, said in their terms. */
@NullMarked
package org.vendplan.domain.problem;

import org.jspecify.annotations.NullMarked;
