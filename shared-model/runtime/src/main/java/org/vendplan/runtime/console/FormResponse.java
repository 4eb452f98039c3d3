package org.vendplan.runtime.console;

import org.jspecify.annotations.Nullable;

/**
 * What a page does after one of its forms was taken: go to an address, or show some HTML in the
 * form.
 */
public record FormResponse(@Nullable String location, @Nullable String html) {
  public static FormResponse goTo(String location) {
    return new FormResponse(location, null);
  }

  public static FormResponse reload() {
    return new FormResponse(null, null);
  }
}
