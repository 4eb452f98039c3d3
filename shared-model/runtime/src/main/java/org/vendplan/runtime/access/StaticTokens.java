package org.vendplan.runtime.access;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.vendplan.formats.json.ContentDigest;

/** The static tokens. They are looked up by digest, so the time taken says nothing of them. */
@Singleton
class StaticTokens {
  private static final int SHORTEST = 16;

  private final Map<String, Role> roles = new HashMap<>();

  StaticTokens(Config config) {
    for (Role role : Role.values()) {
      String variable = "VENDPLAN_TOKENS_" + role.name();
      for (String token :
          config.getOptionalValues("vendplan.tokens." + role, String.class).orElse(List.of())) {
        if (token.strip().length() < SHORTEST) {
          throw new IllegalStateException(
              variable + " has a token of fewer than " + SHORTEST + " characters");
        }
        if (roles.getOrDefault(ContentDigest.of(token.strip()), role) != role) {
          throw new IllegalStateException(variable + " has a token that another role has too");
        }
        roles.put(ContentDigest.of(token.strip()), role);
      }
    }
  }

  boolean isEmpty() {
    return roles.isEmpty();
  }

  Optional<Role> roleOf(String token) {
    return Optional.ofNullable(roles.get(ContentDigest.of(token)));
  }
}
