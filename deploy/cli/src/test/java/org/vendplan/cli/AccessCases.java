package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.formats.json.Json;

/** Who may do what. These run within {@link PlatformIT}, which saves starting six more services. */
abstract class AccessCases {
  private static final List<String> ROLES = List.of(Platform.READ, Platform.REPORT, Platform.PLAN);
  static Platform platform;
  static Shell shell;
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
            .readTree(as(Platform.READ).get("/" + service + "/q/openapi?format=json").asString())
            .get("paths");
    assertThat(paths.size()).isGreaterThan(3);
    String roleless = platform.provider.token("other", Map.of());
    paths
        .properties()
        .forEach(
            route ->
                route
                    .getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method -> {
                          String path = route.getKey().replaceAll("\\{[^}]*}", "0");
                          int needed = method.equals("get") ? 0 : path.contains("/records") ? 1 : 2;
                          assertThat(given().request(method, url + path).statusCode())
                              .as(method + path)
                              .isEqualTo(401);
                          assertThat(as(roleless).request(method, path).statusCode())
                              .as(method + path)
                              .isEqualTo(403);
                          for (int role = 0; role < ROLES.size(); role++) {
                            int status = as(ROLES.get(role)).request(method, path).statusCode();
                            assertThat(status == 403)
                                .as("%s %s as %d: %d", method, path, role, status)
                                .isEqualTo(role < needed);
                            assertThat(status).isNotIn(401, 500);
                          }
                        }));
    given().get(url + "/" + service + "/q/health/live").then().statusCode(200);
    given().get(url + "/" + service + "/q/metrics").then().statusCode(401);
    given().get(url + "/" + service + "/made-up").then().statusCode(401);
    platform
        .cluster
        .urls(service)
        .forEach(
            replica ->
                assertThat(as(Platform.READ).get(replica + "/q/metrics").asString())
                    .doesNotContain("made-up", "/0"));
  }

  @Test
  void takesOnlyTheProvidersOwnCurrentTokensForThisAudience() {
    OidcProvider provider = platform.provider;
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

  @Test
  void pagesObeyTheRoles() {
    Map<String, Integer> forms =
        Map.of(
            "/allocation/console/example",
            2,
            "/allocation/console/upload",
            2,
            "/allocation/console/x/network",
            2,
            "/allocation/console/x/machine",
            2,
            "/allocation/console/x/today",
            2,
            "/simulation/console/compare",
            2,
            "/simulation/console/comparisons/0",
            2,
            "/allocation/console/x/driver",
            1,
            "/allocation/console/x/records",
            1);
    forms.forEach(
        (path, needed) -> {
          given()
              .redirects()
              .follow(false)
              .get(url + path)
              .then()
              .statusCode(302)
              .header("Location", containsString("/sign-in?next="));
          given().header("Vendplan-Console", "true").post(url + path).then().statusCode(401);
          given()
              .cookie("vendplan_token", ROLES.get(needed - 1))
              .header("Vendplan-Console", "true")
              .post(url + path)
              .then()
              .statusCode(403)
              .body(containsString("needs the role"));
          given()
              .cookie("vendplan_token", Platform.PLAN)
              .post(url + path)
              .then()
              .statusCode(403)
              .body(containsString("own pages"));
        });
    given()
        .cookie("vendplan_token", Platform.REPORT)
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
        .cookie("vendplan_token", Platform.PLAN)
        .delete(url + "/simulation/v1/runs/0")
        .then()
        .statusCode(403);
    given()
        .cookie("vendplan_token", Platform.PLAN)
        .headers("Vendplan-Console", "true", "Sec-Fetch-Site", "same-site")
        .delete(url + "/simulation/v1/runs/0")
        .then()
        .statusCode(403);
  }

  @Test
  void peopleSignInWithATokenOrThroughTheProvider() {
    try (Browser browser = new Browser(shell.folder())) {
      browser.driver.get(url + "/sign-in?next=//example.org/console/");
      browser.type("[name=token]", "a guess\n");
      browser.see("That token is not valid");
      browser.type("[name=token]", Platform.READ + "\n");
      browser.see("A planner has to add one first");
      assertThat(browser.driver.getCurrentUrl()).isEqualTo(url + "/");
      browser.follow("Sign out");
      browser.follow("company account");
      browser.see("That account was not let in");

      platform.provider.signedInAs = "vendplan-plan";
      String network = as(Platform.READ).get("/simulation/v1/runs").path("[0].spec.network");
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
    Shell.Result result =
        new Shell(shell.folder(), Map.of("VENDPLAN_TOKEN", "")).run(simulate + "none");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("set VENDPLAN_TOKEN");
  }

  @Test
  void aServiceWithoutAccessControlDoesNotStart() throws Exception {
    Shell.Result result =
        Tools.run(
            platform.cluster.connectionVariables("routing"),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dquarkus.http.port=0",
            "-jar",
            "routing-service/target/quarkus-app/quarkus-run.jar");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("there is no access control");
  }
}
