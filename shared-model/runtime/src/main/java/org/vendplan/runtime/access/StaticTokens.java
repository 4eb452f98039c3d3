package org.vendplan.runtime.access;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.vendplan.formats.json.ContentDigest;

/** The configured bearer tokens. They are looked up by digest, so that timing reveals nothing. */
@Singleton
public class StaticTokens {
  private static final int MIN_LENGTH = 16;

  private final Map<String, String> roleByDigest = new HashMap<>();

  StaticTokens(Config config) {
    for (String role : Roles.WEAKEST_FIRST) {
      String variable = "VENDPLAN_TOKENS_" + role.toUpperCase(Locale.ROOT);
      var tokens = config.getOptionalValues("vendplan.tokens." + role, String.class);
      for (String token : tokens.orElse(List.of())) {
        if (token.strip().length() < MIN_LENGTH) {
          throw new IllegalStateException(
              variable + " has a token of fewer than " + MIN_LENGTH + " characters");
        }
        String earlierRole = roleByDigest.put(ContentDigest.of(token.strip()), role);
        if (earlierRole != null && !earlierRole.equals(role)) {
          throw new IllegalStateException(variable + " has a token that another role has too");
        }
      }
    }
  }

  public boolean isEmpty() {
    return roleByDigest.isEmpty();
  }

  public Optional<String> roleOf(String token) {
    return Optional.ofNullable(roleByDigest.get(ContentDigest.of(token)));
  }

  /** Tells the tokens of one role apart, and gives none away. */
  static String nameOf(String token, String role) {
    return role + " token " + ContentDigest.of(token).substring(0, 6);
  }
}
