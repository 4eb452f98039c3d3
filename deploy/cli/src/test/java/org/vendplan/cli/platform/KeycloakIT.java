package org.vendplan.cli.platform;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.cli.support.HeadlessBrowser;
import org.vendplan.stack.ReplicatedTestStack;

/**
 * Sign-in through a real Keycloak, with two replicas behind nginx as Compose configures it. The
 * client has an id of its own and a short secret, and the roles come in a namespaced claim of an
 * optional scope.
 */
class KeycloakIT {
  private static final String CLAIM = "https://example.org/roles";
  private static final List<Process> SERVERS = new ArrayList<>();

  @TempDir static Path folder;
  private static ReplicatedTestStack cluster;
  private static String console;
  private static String issuer;
  private HeadlessBrowser browser;

  @BeforeAll
  static void start() throws Exception {
    Stream.of("kc.sh", "nginx", "chromium", "chromedriver").forEach(ExternalTools::need);
    int gatewayPort = ReplicatedTestStack.freePort();
    console = "http://127.0.0.1:" + gatewayPort;
    startKeycloak(ReplicatedTestStack.freePort());
    cluster = new ReplicatedTestStack(folder.resolve("home"), Map.of());
    for (String replica : List.of("allocation-1", "allocation-2")) {
      Map<String, String> variables = new HashMap<>(cluster.connectionVariables("allocation"));
      variables.putAll(
          Map.of(
              "VENDPLAN_INSTANCE",
              replica,
              "VENDPLAN_URL",
              console,
              "VENDPLAN_OIDC_URL",
              issuer,
              "VENDPLAN_OIDC_CLIENT_ID",
              "console",
              "VENDPLAN_OIDC_CLIENT_SECRET",
              "short",
              "VENDPLAN_OIDC_SCOPES",
              "openid planning",
              "VENDPLAN_OIDC_ROLES_CLAIM",
              CLAIM));
      cluster.startReplica("allocation", replica, variables);
    }
    cluster.openGateway();
    startNginx(gatewayPort);
    await()
        .atMost(Duration.ofMinutes(8))
        .ignoreExceptions()
        .failFast(() -> !SERVERS.stream().allMatch(Process::isAlive))
        .until(() -> given().get(issuer).statusCode() == 200);
  }

  @AfterAll
  static void stop() throws Exception {
    for (Process server : SERVERS) {
      server.descendants().forEach(ProcessHandle::destroyForcibly);
      server.destroyForcibly().waitFor();
    }
    if (cluster != null) {
      cluster.close();
    }
  }

  @BeforeEach
  void openBrowser() {
    browser = new HeadlessBrowser(folder);
  }

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  @Test
  void aPlannerSignsInChangesSomethingUnderHerNameAndSignsOut() throws Exception {
    signIn("planner");
    browser.see("Try the example");
    assertThat(
            browser.driver.manage().getCookies().stream()
                .mapToInt(cookie -> cookie.getValue().length())
                .sum())
        .isLessThan(3500);
    String cookies =
        browser.driver.manage().getCookies().stream()
            .map(cookie -> cookie.getName() + "=" + cookie.getValue())
            .collect(Collectors.joining("; "));
    for (String replica : cluster.urls("allocation")) {
      given()
          .redirects()
          .follow(false)
          .header("Cookie", cookies)
          .get(replica + "/allocation/v1/operations")
          .then()
          .statusCode(200);
    }

    // The ID token has expired by then, and is refreshed without a word.
    Thread.sleep(11_000);
    browser.click("Try the example");
    browser.until("the example", () -> browser.driver.getCurrentUrl().endsWith("/network"));
    browser.driver.get(console + "/allocation/console/Example/records");
    browser.see("planner started it");

    browser.follow("Sign out");
    browser.driver.get(console + "/allocation/console/Example/records");
    assertThat(browser.driver.getCurrentUrl()).startsWith(console + "/sign-in");
  }

  @Test
  void aReaderChangesNothing() {
    signIn("reader");
    browser.see("Sign out");

    assertThat(browser.text("main")).doesNotContain("Try the example");
    assertThat(
            browser.driver.executeAsyncScript(
                "fetch('/allocation/console/example', {method: 'POST', headers:"
                    + " {'Vendplan-Console': 'true'}}).then((answer) =>"
                    + " arguments[0](answer.status))"))
        .isEqualTo(403L);
  }

  @Test
  void somebodyWithoutARoleIsTurnedAway() {
    signIn("stranger");

    browser.until("the refusal", () -> browser.driver.getCurrentUrl().contains("refused=true"));
  }

  @Test
  void aProgramNeedsATokenForTheApiAndNotOneForTheConsole() {
    var tokens =
        given()
            .formParams(
                Map.of(
                    "grant_type",
                    "password",
                    "client_id",
                    "console",
                    "client_secret",
                    "short",
                    "username",
                    "reader",
                    "password",
                    "reader",
                    "scope",
                    "openid planning"))
            .post(issuer + "/protocol/openid-connect/token")
            .jsonPath();

    given()
        .auth()
        .oauth2(tokens.getString("access_token"))
        .get(console + "/allocation/v1/operations")
        .then()
        .statusCode(200);
    given()
        .auth()
        .oauth2(tokens.getString("id_token"))
        .get(console + "/allocation/v1/operations")
        .then()
        .statusCode(401);
  }

  private void signIn(String user) {
    browser.driver.get(console + "/");
    browser.find("a[href='/sign-in/sso']").click();
    browser.until("Keycloak's form", () -> browser.find("#username").isDisplayed());
    browser.type("#username", user);
    browser.type("#password", user);
    browser.find("#kc-login").click();
  }

  private static void startKeycloak(int port) throws Exception {
    issuer = "http://127.0.0.1:" + port + "/realms/vending";
    Path keycloak = folder.resolve("keycloak");
    ExternalTools.succeed(
        "cp",
        "-R",
        ExternalTools.find("kc.sh").orElseThrow().toRealPath().getParent().getParent().toString(),
        keycloak.toString());
    String realm =
        Files.readString(Path.of("src/test/resources/keycloak-realm.json"))
            .replace("CONSOLE", console);
    Files.writeString(
        Files.createDirectories(keycloak.resolve("data/import")).resolve("vending-realm.json"),
        realm);
    startServer(
        "keycloak",
        keycloak + "/bin/kc.sh",
        "start-dev",
        "--import-realm",
        "--http-host=127.0.0.1",
        "--http-port=" + port);
  }

  /** With nginx's own sizes of buffers. Only Docker's addresses are replaced. */
  private static void startNginx(int port) throws Exception {
    String site =
        Files.readString(ExternalTools.ROOT.resolve("deploy/compose/gateway.conf"))
            .replace("listen 8080", "listen 127.0.0.1:" + port)
            .replace("$service:8080", "$service")
            .replaceFirst("resolver .*", "");
    String replicas =
        cluster.urls("allocation").stream()
            .map(url -> url.replace("http://", "server ") + ";")
            .collect(Collectors.joining());
    String temporary =
        Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
            .map(use -> use + "_temp_path " + folder.resolve(use) + ";")
            .collect(Collectors.joining());
    Path settings =
        Files.writeString(
            folder.resolve("nginx.conf"),
            "daemon off; master_process off; pid %s/nginx.pid; events {} http { access_log off; %s upstream allocation { %s } %s }"
                .formatted(folder, temporary, replicas, site));
    startServer("nginx", "nginx", "-e", "stderr", "-c", settings.toString());
  }

  private static void startServer(String name, String... command) throws IOException {
    var builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS_APPEND",
                "-XX:TieredStopAtLevel=1"));
    SERVERS.add(builder.start());
  }
}
