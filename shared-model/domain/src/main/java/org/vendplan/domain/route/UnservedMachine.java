package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.MachineName;

/** A due machine that got no route, and why. */
@Schema(name = "Unserved")
public record UnservedMachine(@MachineName String machine, String reason) {}
