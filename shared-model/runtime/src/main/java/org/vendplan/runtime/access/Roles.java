package org.vendplan.runtime.access;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The roles that endpoints name in {@code @RolesAllowed}. Each includes those before it. */
public final class Roles {
  public static final String READ = "read";
  public static final String REPORT = "report";
  public static final String PLAN = "plan";

  static final List<String> WEAKEST_FIRST = List.of(READ, REPORT, PLAN);

  private Roles() {}

  /** The role and all weaker ones. */
  static Set<String> includedIn(String role) {
    return Set.copyOf(WEAKEST_FIRST.subList(0, WEAKEST_FIRST.indexOf(role) + 1));
  }

  static Optional<String> strongest(Predicate<String> isGranted) {
    return WEAKEST_FIRST.stream().filter(isGranted).reduce((weaker, stronger) -> stronger);
  }

  public static boolean callerHas(String role, RoutingContext request) {
    return request.user() instanceof QuarkusHttpUser user
        && user.getSecurityIdentity().hasRole(role);
  }

  static String refusalMessage(String needed, RoutingContext request) {
    String held =
        strongest(role -> callerHas(role, request)).map(role -> "'" + role + "'").orElse("none");
    return "this needs the role '" + needed + "', and the token has " + held;
  }
}
