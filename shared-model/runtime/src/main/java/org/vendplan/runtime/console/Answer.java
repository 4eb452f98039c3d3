package org.vendplan.runtime.console;

import org.jspecify.annotations.Nullable;

/**
 * What a page does after one of its forms was taken: go to an address, or show some HTML in the
 * form.
 */
public record Answer(@Nullable String location, @Nullable String html) {
  public static Answer goTo(String location) {
    return new Answer(location, null);
  }

  public static Answer reload() {
    return new Answer(null, null);
  }
}
