package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds a URL's query, with its leading question mark. */
final class QueryString {
  private final StringJoiner parameters = new StringJoiner("&", "?", "");

  /** Escapes text for a query or a path. */
  static String escape(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /** Leaves the parameter out if the value is null. */
  QueryString add(String name, @Nullable Object value) {
    if (value != null) {
      parameters.add(name + "=" + escape(value.toString()));
    }
    return this;
  }

  @Override
  public String toString() {
    return parameters.toString();
  }
}
