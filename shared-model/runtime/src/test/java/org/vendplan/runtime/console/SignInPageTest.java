package org.vendplan.runtime.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInPageTest {
  @Test
  void returnsToTheConsolePageThatWasAskedFor() {
    String page = "/simulation/console/compare?operation=north";

    assertThat(SignInPage.safeTarget(page)).isEqualTo(page);
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "//example.org/console/",
        "https://example.org",
        "/routing/v1/searches",
        "/a/console/\nb"
      })
  void sendsAnyOtherTargetToTheStartPage(String target) {
    assertThat(SignInPage.safeTarget(target)).isEqualTo("/");
  }
}
