package org.vendplan.runtime.database;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Derives the reactive client's TLS options from libpq's two settings: the SSL mode and the CA. */
public final class DatabaseTlsConfig implements ConfigSourceFactory {
  private static final String PREFIX = "quarkus.datasource.reactive.";

  @Override
  public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
    boolean hasCa = !context.getValue("vendplan.database.ca").getValueOrDefault("").isEmpty();
    String mode = context.getValue("vendplan.database.ssl-mode").getValueOrDefault("");
    boolean trustAll = !hasCa && List.of("prefer", "require").contains(mode);
    Map<String, String> options =
        Map.of(
            PREFIX + "trust-certificate-pem", String.valueOf(hasCa),
            PREFIX + "trust-all", String.valueOf(trustAll),
            PREFIX + "hostname-verification-algorithm",
                mode.equals("verify-full") ? "HTTPS" : "NONE");
    return List.of(new PropertiesConfigSource(options, "database-tls", 150));
  }
}
