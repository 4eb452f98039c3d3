package org.vendplan.runtime.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseTlsConfigTest {
  @ParameterizedTest
  @CsvSource({
    "disable, '', false, false, NONE",
    "require, '', false, true, NONE",
    "require, ca.crt, true, false, NONE",
    "verify-full, '', false, false, HTTPS",
    "verify-full, ca.crt, true, false, HTTPS"
  })
  void trustsAndVerifiesAsLibpqDoes(
      String mode, String ca, String trustsCa, String trustsAll, String hostCheck) {
    Config config =
        new SmallRyeConfigBuilder()
            .withDefaultValues(
                Map.of("vendplan.database.ssl-mode", mode, "vendplan.database.ca", ca))
            .withSources(new DatabaseTlsConfig())
            .build();

    assertThat(Stream.of("trust-certificate-pem", "trust-all", "hostname-verification-algorithm"))
        .map(name -> config.getValue("quarkus.datasource.reactive." + name, String.class))
        .containsExactly(trustsCa, trustsAll, hostCheck);
  }
}
