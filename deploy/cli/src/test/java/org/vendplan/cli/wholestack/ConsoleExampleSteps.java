package org.vendplan.cli.wholestack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.vendplan.formats.value.NumberFormats;

/** A newcomer goes from an empty stack to a finished comparison. */
abstract class ConsoleExampleSteps extends BrowserSteps {
  private static final String MACHINE_NAMES = "#machines tbody th";

  @Test
  @Order(1)
  void theExampleOpensWithItsFortyMachinesAndTheirDepotOnTheMap() {
    browser.driver.get(url);
    browser.follow("Try the example");

    browser.until(
        "the map", () -> browser.find("[data-map]").getDomAttribute("data-drawn").equals("41"));
  }

  @Test
  @Order(2)
  void machinesAreSearchedAndSortedByName() {
    List<String> gyms = List.of("Gym Central", "Gym East", "Gym North", "Gym South", "Gym West");

    browser.type("#words", "gym");
    browser.until("the search", () -> browser.texts(MACHINE_NAMES).size() == 5);
    browser.find("#by-name").sendKeys(Keys.ENTER);

    browser.until("the order", () -> browser.texts(MACHINE_NAMES).equals(gyms));
  }

  @Test
  @Order(3)
  void aMachinesPageShowsItsLayoutBesideTheProposedOne() {
    browser.follow("Gym South");

    assertThat(browser.texts(".glass")).hasSize(2).doesNotHaveDuplicates();
    assertThat(browser.text("main")).contains("Reported", "Why every", "€");
  }

  @Test
  @Order(4)
  void anAcceptedProposalWaitsForTheNextVisit() {
    browser.follow("Accept the proposal");

    browser.see("The new layout goes in at the next visit");
  }

  @Test
  @Order(5)
  void aComparisonDrawsItsProfitWhileItRuns() {
    browser.follow("Compare");
    browser.find("[name=policy][value=paper]").click();
    browser.type("[name=days]", "14");
    browser.type("[name=replications]", "2");
    browser.type("[name=prices]", "10");
    browser.click("Run the comparison");

    browser.until(
        "a line that grows",
        () ->
            browser.find("#live progress") != null
                && browser.find("#live svg svg polyline").getDomAttribute("points").contains(" "));
    assertThat(browser.text("main")).doesNotContain("cancelled");
  }

  @Test
  @Order(6)
  void theFinishedComparisonSaysWhatHigherPricesWouldEarn() {
    browser.see("“Most profit” earns");
    browser.see("From the operation as it stood on");

    assertThat(browser.text("#change"))
        .contains("With prices +10%")
        .containsPattern("\\+€[\\d,]+\\s+± €");
  }

  @Test
  @Order(7)
  void theDownloadHasThePagesProfitAndThePapersPolicyToo() throws Exception {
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
    assertThat(shell.rows("summary.csv")).extracting(row -> row.get("policy")).contains("paper");
  }
}
