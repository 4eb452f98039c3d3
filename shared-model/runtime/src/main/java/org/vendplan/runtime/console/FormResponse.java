package org.vendplan.runtime.console;

import org.jspecify.annotations.Nullable;

/** Tells a page what to do after a form is submitted: go somewhere, reload, or show some HTML. */
public record FormResponse(@Nullable String location, @Nullable String html) {
  public static FormResponse goTo(String location) {
    return new FormResponse(location, null);
  }

  public static FormResponse reload() {
    return new FormResponse(null, null);
  }
}
