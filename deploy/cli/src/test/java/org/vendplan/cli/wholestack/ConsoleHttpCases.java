package org.vendplan.cli.wholestack;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be seen of the console without a browser. */
abstract class ConsoleHttpCases {
  private final String url = WholeStackIT.stack.url();

  @Test
  void theTemplatesAreASoundNetwork(@TempDir Path folder) throws Exception {
    Files.write(
        folder.resolve("templates.zip"),
        given().get(url + "/allocation/console/templates.zip").asByteArray());

    assertThat(WholeStackIT.stack.shellIn(folder).succeed("check templates.zip").out())
        .contains("3 machines");
  }

  @Test
  void pagesHaveAContentSecurityPolicy() {
    assertThat(given().get(url).header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
  }

  @Test
  void aPlainFormPostIsRefused() {
    given().post(url + "/allocation/console/example").then().statusCode(403);
  }

  @Test
  void anUnknownOperationGetsAnErrorPage() {
    given()
        .get(url + "/allocation/console/nowhere/network")
        .then()
        .statusCode(404)
        .body(containsString("<h1>Not found</h1>"));
  }
}
