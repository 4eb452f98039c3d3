package org.vendplan.cli.wholestack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * A planner goes from an upload to the day's routes, and a driver sends the counts. The names look
 * like markup and formulas, and must be shown as text.
 */
abstract class ConsoleUploadSteps extends BrowserSteps {
  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final String TEA_PUT_IN = "[aria-label='<i>tea, put in']";

  @Test
  @Order(1)
  void aBadLatitudeIsShownInItsRow() throws IOException {
    shell.write("depots.csv", "depot,lat,lon\n<b>Yard,48.8,9.2\n");
    browser.driver.get(url);

    browser.drop(writeMachines("4877580"), shell.folder().resolve("depots.csv"), writeSales());
    browser.type("[name=currency]", "GBP");
    browser.type("[name=time_zone]", "Europe/London");
    browser.click("Check the files");

    browser.see("Something needs mending");
    assertThat(browser.texts(".excerpt tbody tr"))
        .singleElement()
        .asString()
        .contains("3", "must be from -90 to 90", "=1+1");
    assertThat(browser.texts(".wrong")).containsExactly("4877580");
  }

  @Test
  @Order(2)
  void theMendedFileAndTheNamedColumnsMakeANetwork() throws IOException {
    browser.drop(writeMachines("48.82"));
    Map.of("time", "Aa", "machine", "Bb", "product", "Cc", "price", "Dd")
        .forEach((role, header) -> browser.choose("column." + role, header));
    browser.click("Check with these columns");
    browser.see("2 machines at 1 depot, 2 products");

    browser.type("[name=name]", "Süd");
    browser.follow("Start planning");

    assertThat(browser.texts("#machines tbody th")).containsExactlyInAnyOrder(SCRIPT, "=1+1");
  }

  @Test
  @Order(3)
  void pinsShowTheirCostAndSetTheVisitDays() {
    browser.follow("<script>");
    assertThat(browser.text("h1")).isEqualTo(SCRIPT);

    browser.type("[aria-label='Compartments pinned for <i>tea']", "3");
    browser.find("[value=THURSDAY]").click();
    browser.follow("Save pins");

    assertThat(browser.text("#pin-cost")).containsPattern("These pins cost £\\d");
    assertThat(browser.text("main")).contains("Planned visits: Thu 5 Mar, Thu 12 Mar");
  }

  @Test
  @Order(4)
  void aForcedVisitIsLeftOutWhileTheVanIsAway() {
    // Without a pinned day, the other machine would join any van that leaves.
    browser.follow("Network");
    browser.follow("=1+1");
    browser.find("[value=THURSDAY]").click();
    browser.follow("Save pins");

    browser.follow("Today");
    browser.type("[list=all]", SCRIPT.replace("alert", "ALERT"));
    browser.follow("Force a visit");

    browser.follow("Take one out");

    assertThat(browser.text("#left-out")).contains(SCRIPT, "van");
  }

  @Test
  @Order(5)
  void withTheVanBackTheStopIsOnTheMap() {
    browser.follow("Put them back");

    browser.until("the map", () -> browser.find(".map .stop").isDisplayed());
    browser.driver.executeScript(
        "document.querySelectorAll('.map .stop').forEach(stop => stop.dispatchEvent(new"
            + " MouseEvent('mouseover', {bubbles: true})))");
    browser.until("a name on the map", () -> browser.texts(".leaflet-tooltip").contains(SCRIPT));
  }

  @Test
  @Order(6)
  void theDriversPageOpensAtTheFirstStop() {
    browser.emulatePhone(true);
    browser.follow("Driver's page");

    assertThat(browser.text(".stop-card[open]")).contains(SCRIPT, "Change compartments");
  }

  @Test
  @Order(7)
  void theDriversPagePrintsWithoutButtonsAndMenu() {
    browser.emulatePrint(true);
    String printed = browser.text("body");
    browser.emulatePrint(false);

    assertThat(printed).contains(SCRIPT, "Fill to").doesNotContain("Send the counts", "Compare");
  }

  @Test
  @Order(8)
  void aStopWithoutCountsIsNotSent() {
    browser.click("Send the counts");

    browser.see("at least one product");
  }

  @Test
  @Order(9)
  void whatWasFoundSuggestsWhatToPutIn() {
    browser.type("[aria-label='<i>tea, found']", "2");

    assertThat(browser.find(TEA_PUT_IN).getDomProperty("value")).matches("[1-9]\\d*");
  }

  @Test
  @Order(10)
  void theDriverSendsTheCountsAndCorrectsThem() {
    browser.type(TEA_PUT_IN, "5");
    browser.click("Send the counts");
    browser.see("All stops are done");

    browser.click("Sent");
    browser.type(TEA_PUT_IN, "7");
    browser.click("Correct the counts");

    browser.until(
        "the correction", () -> browser.find(TEA_PUT_IN).getDomAttribute("value").equals("7"));
  }

  @Test
  @Order(11)
  void theDriversPageFitsAPhonesWidth() {
    Object fits =
        browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth");
    browser.emulatePhone(false);

    assertThat(fits).isEqualTo(true);
  }

  @Test
  @Order(12)
  void theCorrectedVisitCountsOnceInTheLedgerAndTheStock() throws Exception {
    browser.follow("Ledger");

    browser.until(
        "the visit in the ledger",
        () -> {
          browser.driver.navigate().refresh();
          return browser.text("#visits").equals("1");
        });
    assertThat(shell.succeed("machines Süd").out())
        .as("3 pinned compartments, which hold the 2 found and the 7 put in")
        .containsPattern(Pattern.quote(SCRIPT) + ",<i>tea,3,[\\d.]+,9,")
        .contains("'=1+1");
  }

  @Test
  @Order(13)
  void aFieldFileWithABadCellIsNotStored() throws IOException {
    shell.write("stock.csv", "time,machine,product,stock\n2026-03-02T08:30,=1+1,cola,few\n");
    browser.follow("Records");

    browser.drop(shell.folder().resolve("stock.csv"));
    browser.click("Record the files");

    browser.see("was not stored");
    assertThat(browser.texts(".wrong")).containsExactly("few");
  }

  private Path writeMachines(String secondLatitude) throws IOException {
    shell.write(
        "machines.csv",
        """
        machine,lat,lon,compartments,compartment_capacity
        %s,48.81,9.2,4,8
        =1+1,%s,9.21,4,8
        """
            .formatted(SCRIPT, secondLatitude));
    return shell.folder().resolve("machines.csv");
  }

  /** Its headers say nothing, so the planner has to name the columns. */
  private Path writeSales() throws IOException {
    var log = new StringBuilder("Aa;Bb;Cc;Dd\n");
    for (int day = 13; day <= 28; day++) {
      log.append(
          """
          2026-02-%1$d;%2$s;cola;2
          2026-02-%1$d;%2$s;<i>tea;3
          2026-02-%1$d;=1+1;cola;2
          """
              .formatted(day, SCRIPT));
    }
    shell.write("export.csv", log.toString());
    return shell.folder().resolve("export.csv");
  }
}
