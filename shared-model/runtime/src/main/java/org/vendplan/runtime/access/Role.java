package org.vendplan.runtime.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a caller may do. Each role includes those before it. */
public enum Role {
  READ,
  REPORT,
  PLAN;

  private static final Pattern FROM_THE_FIELD =
      Pattern.compile(
          "/allocation/(v1/operations/[^/;]+/records(/file)?|console/[^/;]+/(driver|records))");

  /** A route that nobody has listed here changes nothing without the strongest role. */
  static Role neededFor(String method, String path) {
    if (isSafe(method)) {
      return READ;
    }
    return method.equals("POST") && FROM_THE_FIELD.matcher(path).matches() ? REPORT : PLAN;
  }

  static boolean isSafe(String method) {
    return method.equals("GET") || method.equals("HEAD");
  }

  /** Of a request that the gate has let in. Empty where it needed none. */
  public static Optional<Role> of(RoutingContext request) {
    return Optional.ofNullable(request.get(Role.class.getName()));
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
