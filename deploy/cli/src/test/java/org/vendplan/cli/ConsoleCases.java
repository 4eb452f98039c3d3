package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.vendplan.formats.value.NumberFormats;

/** A planner and a driver, in a real browser. It is a Monday morning. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class ConsoleCases {
  private static final String SCRIPT = "<script>alert(1)</script>";
  private static Shell shell;
  private static Browser browser;
  private static String url;

  @BeforeAll
  static void open(@TempDir Path folder) throws Exception {
    Browser.need();
    shell = Shell.onSharedStack(folder);
    url = shell.server();
    browser = new Browser(folder);
  }

  @AfterAll
  static void close() throws Exception {
    for (String name :
        given().get(WholeStackIT.stack.url() + "/allocation/v1/operations").as(String[].class)) {
      shell.succeed("operate --stop --name " + name);
    }
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void noScriptFailedAndNothingWasFetchedFromElsewhere() {
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  @Order(1)
  void fromAnEmptyStackToAFinishedComparison() throws Exception {
    browser.driver.get(url);
    browser.follow("Try the example");
    browser.until(
        "the map", () -> browser.find("[data-map]").getDomAttribute("data-drawn").equals("41"));
    browser.type("#words", "gym");
    browser.until("the search", () -> browser.texts("#machines tbody th").size() == 5);
    browser.find("#by-name").sendKeys(Keys.ENTER);
    browser.until(
        "the order",
        () ->
            browser
                .texts("#machines tbody th")
                .equals(List.of("Gym Central", "Gym East", "Gym North", "Gym South", "Gym West")));
    browser.follow("Gym South");
    assertThat(browser.texts(".glass")).hasSize(2).doesNotHaveDuplicates();
    assertThat(browser.text("main")).contains("Reported", "Why every", "€");
    browser.follow("Accept the proposal");
    browser.see("The new layout goes in at the next visit");

    browser.follow("Compare");
    browser.find("[name=policy][value=paper]").click();
    browser.type("[name=days]", "10");
    browser.type("[name=replications]", "2");
    browser.type("[name=prices]", "10");
    browser.click("Run the comparison");
    browser.until(
        "a line that grows",
        () ->
            browser.find("#live progress") != null
                && browser.find("#live svg svg polyline").getDomAttribute("points").contains(" "));
    assertThat(browser.text("main")).doesNotContain("cancelled");
    browser.see("“Most profit” earns");
    assertThat(browser.text("#change"))
        .contains("With prices +10%")
        .containsPattern("\\+€[\\d,]+\\s+± €");
    browser.click("Download the results");
    Path zip = shell.folder().resolve("vendplan-results.zip");
    browser.until("the download", () -> Files.exists(zip));
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      Files.copy(files.getPath("summary.csv"), shell.folder().resolve("summary.csv"));
    }
    double profit =
        shell.rows("summary.csv").stream()
            .filter(row -> row.get("policy").equals("profit"))
            .mapToDouble(row -> Double.parseDouble(row.get("profit")))
            .average()
            .orElseThrow();
    assertThat(browser.text("#differences")).contains("€" + NumberFormats.grouped(profit, 0));
  }

  @Test
  @Order(2)
  void fromAnUploadToADriversCounts() throws Exception {
    upload();
    assertThat(browser.texts("#machines tbody th")).containsExactlyInAnyOrder(SCRIPT, "=1+1");
    browser.follow("<script>");
    assertThat(browser.text("h1")).isEqualTo(SCRIPT);
    browser.type("[aria-label='Compartments pinned for <i>tea']", "3");
    browser.find("[value=THURSDAY]").click();
    browser.follow("Save pins");
    assertThat(browser.text("#pin-cost")).containsPattern("These pins cost £\\d");
    assertThat(browser.text("main")).contains("Planned visits: Thu 5 Mar, Thu 12 Mar");

    browser.follow("Today");
    browser.type("[list=all]", SCRIPT.replace("alert", "ALERT"));
    browser.follow("Force a visit");
    browser.follow("Take one out");
    assertThat(browser.text("#left-out")).contains(SCRIPT, "van");
    browser.follow("Put them back");
    browser.until("the map", () -> browser.find(".map .stop").isDisplayed());
    browser.driver.executeScript(
        "document.querySelectorAll('.map .stop').forEach(stop => stop.dispatchEvent(new"
            + " MouseEvent('mouseover', {bubbles: true})))");
    browser.until("a name on the map", () -> browser.texts(".leaflet-tooltip").contains(SCRIPT));
    drive();
    browser.follow("Ledger");
    browser.until(
        "the visit in the ledger",
        () -> {
          browser.driver.navigate().refresh();
          return browser.text("#visits").equals("1");
        });
    assertThat(shell.succeed("machines Süd").out())
        .containsPattern(Pattern.quote(SCRIPT) + ",<i>tea,3,[\\d.]+,9,")
        .contains("'=1+1");

    browser.follow("Records");
    shell.write("stock.csv", "time,machine,product,stock\n2026-03-02T08:30,=1+1,cola,few\n");
    browser.drop(shell.folder().resolve("stock.csv"));
    browser.click("Record the files");
    browser.see("was not stored");
    assertThat(browser.texts(".wrong")).containsExactly("few");
  }

  private static void upload() throws Exception {
    String machines =
        "machine,lat,lon,compartments,compartment_capacity\n"
            + SCRIPT
            + ",48.81,9.2,4,8\n=1+1,%s,9.21,4,8\n";
    shell.write("machines.csv", machines.formatted("4877580"));
    shell.write("depots.csv", "depot,lat,lon\n<b>Yard,48.8,9.2\n");
    shell.write(
        "export.csv",
        "Aa;Bb;Cc;Dd\n"
            + IntStream.rangeClosed(13, 28)
                .mapToObj(
                    day ->
                        "2026-02-%1$d;%2$s;cola;2\n2026-02-%1$d;%2$s;<i>tea;3\n2026-02-%1$d;=1+1;cola;2\n"
                            .formatted(day, SCRIPT))
                .collect(Collectors.joining()));
    browser.driver.get(url);
    browser.drop(
        Stream.of("machines.csv", "depots.csv", "export.csv")
            .map(shell.folder()::resolve)
            .toArray(Path[]::new));
    browser.type("[name=currency]", "GBP");
    browser.type("[name=time_zone]", "Europe/London");
    browser.click("Check the files");
    browser.see("Something needs mending");
    assertThat(browser.texts(".excerpt tbody tr"))
        .singleElement()
        .asString()
        .contains("3", "must be from -90 to 90", "=1+1");
    assertThat(browser.texts(".wrong")).containsExactly("4877580");
    shell.write("machines.csv", machines.formatted("48.82"));
    browser.drop(shell.folder().resolve("machines.csv"));
    Map.of("time", "Aa", "machine", "Bb", "product", "Cc", "price", "Dd")
        .forEach((role, header) -> browser.choose("column." + role, header));
    browser.click("Check with these columns");
    browser.see("2 machines at 1 depot, 2 products");
    browser.type("[name=name]", "Süd");
    browser.follow("Start planning");
  }

  private static void drive() {
    browser.usePhone(true);
    browser.follow("Driver's page");
    assertThat(browser.text(".stop-card[open]")).contains(SCRIPT, "Change compartments");
    browser.usePaper(true);
    assertThat(browser.text("body"))
        .contains(SCRIPT, "Fill to")
        .doesNotContain("Send the counts", "Compare");
    browser.usePaper(false);
    browser.click("Send the counts");
    browser.see("at least one product");
    browser.type("[aria-label='<i>tea, found']", "2");
    assertThat(browser.find("[aria-label='<i>tea, put in']").getDomProperty("value"))
        .as("up to the fill level")
        .matches("[1-9]\\d*");
    browser.type("[aria-label='<i>tea, put in']", "5");
    browser.click("Send the counts");
    browser.see("All stops are done");
    browser.click("Sent");
    browser.type("[aria-label='<i>tea, put in']", "7");
    browser.click("Correct the counts");
    browser.until(
        "the correction",
        () -> browser.find("[aria-label='<i>tea, put in']").getDomAttribute("value").equals("7"));
    assertThat(
            browser.driver.executeScript(
                "return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    browser.usePhone(false);
  }

  @Test
  void theTemplatesAreASoundNetwork() throws Exception {
    Files.write(
        shell.folder().resolve("templates.zip"),
        given().get(url + "/allocation/console/templates.zip").asByteArray());
    assertThat(shell.succeed("check templates.zip").out()).contains("3 machines");
  }

  @Test
  void pagesHaveAPolicyAndTakeNoPlainFormPost() {
    assertThat(given().get(url).header("Content-Security-Policy"))
        .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'");
    given().post(url + "/allocation/console/example").then().statusCode(403);
    assertThat(
            given()
                .get(url + "/allocation/console/nowhere/network")
                .then()
                .statusCode(404)
                .extract()
                .asString())
        .contains("<h1>Not found</h1>");
  }
}
