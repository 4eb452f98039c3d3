package org.vendplan.cli.platform;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.cli.support.HeadlessBrowser;
import org.vendplan.cli.support.ProcessResult;
import org.vendplan.formats.json.Json;

/** Who may do what. These run within {@link PlatformIT}, which saves starting six more services. */
abstract class AccessCases {
  private static final List<String> ROLES =
      List.of(SecuredPlatform.READ, SecuredPlatform.REPORT, SecuredPlatform.PLAN);
  static SecuredPlatform platform;
  static CommandShell shell;
  static String url;
  static String simulate;

  static RequestSpecification as(String token) {
    return given().baseUri(url).header("Authorization", "Bearer " + token);
  }

  @ParameterizedTest
  @ValueSource(strings = {"allocation", "routing", "simulation"})
  void everyRouteRefusesNoTokenAndTooWeakARole(String service) throws Exception {
    JsonNode paths =
        Json.MAPPER
            .readTree(
                as(SecuredPlatform.READ).get("/" + service + "/q/openapi?format=json").asString())
            .get("paths");
    assertThat(paths.size()).isGreaterThan(3);
    for (var route : paths.properties()) {
      for (var method : route.getValue().properties()) {
        assertNeedsItsRole(method.getKey(), route.getKey().replaceAll("\\{[^}]*}", "0"));
      }
    }
    assertNoMetricMentions("/0", service);
  }

  /** Reading needs the role read, sending records needs report, and all else needs plan. */
  private static void assertNeedsItsRole(String method, String path) {
    int needed = method.equals("get") ? 0 : path.contains("/records") ? 1 : 2;
    String roleless = platform.provider.token("other", Map.of());
    assertThat(given().request(method, url + path).statusCode()).as(method + path).isEqualTo(401);
    assertThat(as(roleless).request(method, path).statusCode()).as(method + path).isEqualTo(403);
    for (int role = 0; role < ROLES.size(); role++) {
      int status = as(ROLES.get(role)).request(method, path).statusCode();
      assertThat(status == 403)
          .as("%s %s as %d: %d", method, path, role, status)
          .isEqualTo(role < needed);
      assertThat(status).isNotIn(401, 500);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"allocation", "routing", "simulation"})
  void healthNeedsNoTokenButMetricsDo(String service) {
    given().get(url + "/" + service + "/q/health/live").then().statusCode(200);
    given().get(url + "/" + service + "/q/metrics").then().statusCode(401);
  }

  @ParameterizedTest
  @ValueSource(strings = {"allocation", "routing", "simulation"})
  void aRefusedRequestsPathBecomesNoMetricLabel(String service) {
    given().get(url + "/" + service + "/made-up").then().statusCode(401);

    assertNoMetricMentions("made-up", service);
  }

  private static void assertNoMetricMentions(String text, String service) {
    for (String replica : platform.cluster.urls(service)) {
      assertThat(as(SecuredPlatform.READ).get(replica + "/q/metrics").asString())
          .doesNotContain(text);
    }
  }

  @Test
  void takesOnlyTheProvidersOwnCurrentTokensForThisAudience() {
    FakeOidcProvider provider = platform.provider;
    String path = "/simulation/v1/runs/0";
    as(provider.token("vendplan-plan", Map.of())).delete(path).then().statusCode(204);
    as(provider.token("vendplan-report", Map.of()))
        .delete(path)
        .then()
        .statusCode(403)
        .body(containsString("needs the role 'plan'"));
    for (String bad :
        List.of(
            "guess",
            provider.forged("vendplan-plan"),
            provider.token("vendplan-plan", Map.of("exp", 1000)),
            provider.token("vendplan-plan", Map.of("aud", "other")),
            provider.token("vendplan-plan", Map.of("iss", "other")))) {
      as(bad).delete(path).then().statusCode(401).body(containsString("not valid"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/allocation/console/example, plan",
    "/allocation/console/upload, plan",
    "/allocation/console/x/network, plan",
    "/allocation/console/x/machine, plan",
    "/allocation/console/x/today, plan",
    "/simulation/console/compare, plan",
    "/simulation/console/comparisons/0, plan",
    "/allocation/console/x/driver, report",
    "/allocation/console/x/records, report"
  })
  void aPagesFormNeedsItsRoleAndTheConsolesHeader(String path, String role) {
    String tooWeak = role.equals("plan") ? SecuredPlatform.REPORT : SecuredPlatform.READ;

    given()
        .redirects()
        .follow(false)
        .get(url + path)
        .then()
        .statusCode(302)
        .header("Location", containsString("/sign-in?next="));
    given().header("Vendplan-Console", "true").post(url + path).then().statusCode(401);
    given()
        .cookie("vendplan_token", tooWeak)
        .header("Vendplan-Console", "true")
        .post(url + path)
        .then()
        .statusCode(403)
        .body(containsString("needs the role"));
    given()
        .cookie("vendplan_token", SecuredPlatform.PLAN)
        .post(url + path)
        .then()
        .statusCode(403)
        .body(containsString("own pages"));
  }

  /** The answer is about the unknown operation, so the role was enough. */
  @Test
  void theRoleReportMayPostTheDriversForm() {
    given()
        .cookie("vendplan_token", SecuredPlatform.REPORT)
        .header("Vendplan-Console", "true")
        .contentType("application/json")
        .body("{}")
        .post(url + "/allocation/console/x/driver")
        .then()
        .statusCode(404);
  }

  @Test
  void aCookieAloneChangesNothing() {
    given()
        .cookie("vendplan_token", SecuredPlatform.PLAN)
        .delete(url + "/simulation/v1/runs/0")
        .then()
        .statusCode(403);
    given()
        .cookie("vendplan_token", SecuredPlatform.PLAN)
        .headers("Vendplan-Console", "true", "Sec-Fetch-Site", "same-site")
        .delete(url + "/simulation/v1/runs/0")
        .then()
        .statusCode(403);
  }

  @Test
  void peopleSignInWithATokenAndStayOnThisSite() {
    try (HeadlessBrowser browser = new HeadlessBrowser(shell.folder())) {
      browser.driver.get(url + "/sign-in?next=//example.org/console/");
      browser.type("[name=token]", "a guess\n");
      browser.see("That token is not valid");
      browser.type("[name=token]", SecuredPlatform.READ + "\n");
      browser.see("A planner has to add one first");
      assertThat(browser.driver.getCurrentUrl()).isEqualTo(url + "/");
      browser.follow("Sign out");
      browser.see("Access token");
      assertThat(browser.faults()).isEmpty();
    }
  }

  @Test
  void theProviderSignsInOnlyAnAccountThatHasARole() {
    try (HeadlessBrowser browser = new HeadlessBrowser(shell.folder())) {
      browser.driver.get(url);
      browser.follow("company account");
      browser.see("That account was not let in");

      platform.provider.signedInAs = "vendplan-plan";
      String network = as(SecuredPlatform.READ).get("/simulation/v1/runs").path("[0].spec.network");
      browser.driver.get(url + "/simulation/console/compare?operation=x&network=" + network);
      browser.follow("company account");
      browser.see("Run the comparison");
      browser.follow("Sign out");
      browser.driver.get(url);
      browser.see("Access token");
      assertThat(browser.faults()).isEmpty();
    }
  }

  @Test
  void theCommandSaysWhenItLacksAToken() throws Exception {
    ProcessResult result =
        new CommandShell(shell.folder(), Map.of("VENDPLAN_TOKEN", "")).run(simulate + "none");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("set VENDPLAN_TOKEN");
  }

  @Test
  void aServiceWithoutAccessControlDoesNotStart() throws Exception {
    ProcessResult result =
        ExternalTools.run(
            platform.cluster.connectionVariables("routing"),
            ExternalTools.jdkProgram("java"),
            "-XX:TieredStopAtLevel=1",
            "-Dquarkus.http.port=0",
            "-jar",
            "routing-service/target/quarkus-app/quarkus-run.jar");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("there is no access control");
  }
}
