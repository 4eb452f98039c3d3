package org.vendplan.runtime.console;

import org.jspecify.annotations.Nullable;

/**
 * Tells a page what to do after a form is submitted: go somewhere, reload, show some HTML, or
 * submit the same form to the address {@code next}.
 */
public record FormResponse(
    @Nullable String location, @Nullable String html, @Nullable String next) {
  public FormResponse(@Nullable String location, @Nullable String html) {
    this(location, html, null);
  }

  public static FormResponse sendOnTo(String address) {
    return new FormResponse(null, null, address);
  }

  public static FormResponse goTo(String location) {
    return new FormResponse(location, null);
  }

  public static FormResponse reload() {
    return new FormResponse(null, null);
  }
}
