package org.vendplan.domain.api;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a local user's request from one that another site's page sent through the browser. */
public final class LocalOriginCheck {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

  private LocalOriginCheck() {}

  public static boolean isLoopback(@Nullable String host) {
    return host != null && LOOPBACK.matcher(host).matches();
  }

  /** Takes the headers Host and Origin. The first check defeats DNS rebinding. */
  public static boolean isLocal(@Nullable String host, @Nullable String origin) {
    return isLoopback(host) && (origin == null || origin.equals("http://" + host));
  }
}
