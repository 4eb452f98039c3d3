/** An operator's network, as checked: machines, products, demand, vans and settings. */
@NullMarked
package org.vendplan.domain.network;

import org.jspecify.annotations.NullMarked;
