package org.vendplan.cli.wholestack;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.HeadlessBrowser;
import org.vendplan.cli.support.OrderedSteps;

/** One user's session with the console, in a real browser. */
@OrderedSteps
abstract class BrowserSteps {
  CommandShell shell;
  HeadlessBrowser browser;
  String url;

  @BeforeAll
  void openTheBrowser(@TempDir Path folder) {
    shell = WholeStackIT.stack.shellIn(folder);
    url = WholeStackIT.stack.url();
    browser = new HeadlessBrowser(folder);
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetchedFromElsewhere() {
    assertThat(browser.faults()).isEmpty();
  }

  /** An operation that went on would issue routes whenever a later case moves the clock. */
  @AfterAll
  void closeTheBrowserAndStopTheOperations() {
    if (browser != null) {
      browser.close();
    }
    String operations = url + "/allocation/v1/operations";
    for (String name : given().get(operations).as(String[].class)) {
      given().post(operations + "/{name}/stop", name).then().statusCode(200);
    }
  }
}
