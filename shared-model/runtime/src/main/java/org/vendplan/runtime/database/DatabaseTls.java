package org.vendplan.runtime.database;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Works out the reactive client's switches from the two settings that libpq users know. */
public final class DatabaseTls implements ConfigSourceFactory {
  @Override
  public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
    boolean hasCa = !setting(context, "vendplan.database.ca").isEmpty();
    String mode = setting(context, "vendplan.database.ssl-mode");
    String reactive = "quarkus.datasource.reactive.";
    return List.of(
        new PropertiesConfigSource(
            Map.of(
                reactive + "trust-certificate-pem", String.valueOf(hasCa),
                reactive + "trust-all",
                    String.valueOf(!hasCa && List.of("prefer", "require").contains(mode)),
                reactive + "hostname-verification-algorithm",
                    mode.equals("verify-full") ? "HTTPS" : "NONE"),
            "database-tls",
            150));
  }

  private static String setting(ConfigSourceContext context, String name) {
    return Objects.requireNonNullElse(context.getValue(name).getValue(), "");
  }
}
