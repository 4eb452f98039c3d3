package org.vendplan.runtime.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StaticTokensTest {
  private static StaticTokens tokens(String read, String plan) {
    var settings = Map.of("vendplan.tokens.read", read, "vendplan.tokens.plan", plan);
    return new StaticTokens(new SmallRyeConfigBuilder().withDefaultValues(settings).build());
  }

  @Test
  void aRoleMayHaveSeveralTokensWhileOneIsRotated() {
    StaticTokens tokens = tokens("the-token-to-read", "the-old-plan-token, the-new-plan-token");

    assertThat(tokens.roleOf("the-token-to-read")).contains(Roles.READ);
    assertThat(tokens.roleOf("the-old-plan-token")).contains(Roles.PLAN);
    assertThat(tokens.roleOf("the-new-plan-token")).contains(Roles.PLAN);
    assertThat(tokens.roleOf("the-token-to-guess")).isEmpty();
  }

  @Test
  void refusesATokenOfFifteenCharacters() {
    assertThatThrownBy(() -> tokens("123456789012345", ""))
        .hasMessage("VENDPLAN_TOKENS_READ has a token of fewer than 16 characters");
  }

  @Test
  void refusesOneTokenForTwoRoles() {
    assertThatThrownBy(() -> tokens("1234567890123456", "1234567890123456"))
        .hasMessage("VENDPLAN_TOKENS_PLAN has a token that another role has too");
  }
}
