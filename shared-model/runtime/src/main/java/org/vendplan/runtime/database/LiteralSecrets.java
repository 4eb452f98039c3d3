package org.vendplan.runtime.database;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps a $ in a password or token from being read as the start of a configuration expression. */
@Priority(Priorities.LIBRARY + 299)
public final class LiteralSecrets implements ConfigSourceInterceptor {
  private static final long serialVersionUID = 1;

  private static final Pattern SECRET =
      Pattern.compile("(?i)(vendplan|kafka)[._].*(password|secret|jaas.config|tokens.\\w+)");

  @Override
  public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
    ConfigValue found = context.proceed(name);
    String value = found == null ? null : found.getValue();
    return found != null && value != null && value.contains("$") && SECRET.matcher(name).matches()
        ? found.withValue(value.replace("$", "$$"))
        : found;
  }
}
