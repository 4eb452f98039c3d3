package org.vendplan.domain.plan;

/** A due machine that got no route, and why. */
public record Unserved(String machine, String reason) {}
