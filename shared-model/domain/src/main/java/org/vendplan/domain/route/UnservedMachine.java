package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A due machine that got no route, and why. */
@Schema(name = "Unserved")
public record UnservedMachine(String machine, String reason) {}
