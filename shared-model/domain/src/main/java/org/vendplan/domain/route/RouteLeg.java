package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A drive. */
@Schema(name = "Leg")
public record RouteLeg(double km, double minutes) {}
