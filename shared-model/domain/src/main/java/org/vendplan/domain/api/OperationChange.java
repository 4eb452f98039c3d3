package org.vendplan.domain.api;

import java.time.Instant;

/** A planner's change to an operation. Its number is the operation's version from then on. */
public record OperationChange(int version, Instant time, String author, String what) {}
