package org.vendplan.domain.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LocalOriginCheckTest {
  @Test
  void acceptsACommandOrAPageOfTheSameLocalSite() {
    assertThat(LocalOriginCheck.isLocal("127.0.0.1:8080", null)).isTrue();
    assertThat(LocalOriginCheck.isLocal("localhost:8080", "http://localhost:8080")).isTrue();
  }

  @Test
  void refusesAPageOfAnotherSite() {
    assertThat(LocalOriginCheck.isLocal("localhost:8080", "http://localhost:9090")).isFalse();
  }

  @Test
  void refusesAHostThatIsNotLoopback() {
    assertThat(LocalOriginCheck.isLocal("localhost.example", null)).isFalse();
    assertThat(LocalOriginCheck.isLocal(null, null)).isFalse();
  }
}
