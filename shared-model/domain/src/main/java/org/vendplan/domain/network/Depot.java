package org.vendplan.domain.network;

/** Where vans load, and begin and end their day. */
public record Depot(String name, Place place) {}
