package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The drive from one place to the next. */
@Schema(name = "Leg")
public record RouteLeg(double km, double minutes) {}
