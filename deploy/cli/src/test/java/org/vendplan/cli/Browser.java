package org.vendplan.cli;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, driven as a user would. Every step waits for what it needs. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser(Path downloads) {
    need();
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Tools.find("chromium").orElseThrow().toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Tools.find("chromedriver").orElseThrow().toFile())
                .build(),
            options);
  }

  static void need() {
    Tools.need("chromium");
    Tools.need("chromedriver");
  }

  void until(String what, Callable<Boolean> condition) {
    try {
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInSameThread()
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(150))
          .ignoreExceptions()
          .until(condition);
    } catch (ConditionTimeoutException e) {
      throw new AssertionError(
          "waited for " + what + " at " + driver.getCurrentUrl() + ", which says: " + text("body"),
          e);
    }
  }

  /** Waits until the page has these words, and no longer keeps itself up to date. */
  void see(String words) {
    until(
        words,
        () ->
            Boolean.TRUE.equals(
                driver.executeScript(
                    "return document.readyState == 'complete' &&"
                        + " !document.querySelector('main[data-live]') &&"
                        + " document.body.innerText.includes(arguments[0])",
                    words)));
  }

  /** Clicks the first link, button or summary with these words. */
  void click(String words) {
    until(
        words,
        () -> {
          driver
              .findElement(
                  By.xpath(
                      "//*[self::a or self::button or self::summary][contains(., \""
                          + words
                          + "\")]"))
              .click();
          return true;
        });
  }

  /** The same, and waits until another page, or the same one anew, has settled. */
  void follow(String words) {
    driver.executeScript("window.old = true");
    click(words);
    until("a new page", () -> driver.executeScript("return window.old") == null);
    see("");
  }

  WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  String text(String css) {
    return find(css).getText();
  }

  List<String> texts(String css) {
    return driver.findElements(By.cssSelector(css)).stream().map(WebElement::getText).toList();
  }

  void type(String css, String text) {
    find(css).clear();
    find(css).sendKeys(text);
  }

  void choose(String select, String option) {
    find("select[name='" + select + "']")
        .findElement(By.xpath("option[. = '" + option + "']"))
        .click();
  }

  void drop(Path... files) {
    find("[type=file]")
        .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  void usePhone(boolean phone) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", phone ? 360 : 1280, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  void usePaper(boolean paper) {
    driver.executeScript(
        "dispatchEvent(new Event(arguments[0]))", paper ? "beforeprint" : "afterprint");
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", paper ? "print" : ""));
  }

  /** Script errors and breaches of the content security policy. A refused request is no fault. */
  List<String> faults() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("(?s).*status of 4\\d\\d.*"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
