package org.vendplan.runtime.access;

import org.jspecify.annotations.Nullable;

/**
 * Who asks for a change.
 *
 * @param versionRead the version of the operation that they have seen; null if they name none
 */
public record Caller(String name, @Nullable Integer versionRead) {
  public static Caller named(String name) {
    return new Caller(name, null);
  }
}
