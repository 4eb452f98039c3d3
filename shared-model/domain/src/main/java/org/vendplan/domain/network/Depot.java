package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** Where vans load, and begin and end their day. Without a time zone it has the network's. */
public record Depot(String name, Location place, @Nullable String timeZone) {}
