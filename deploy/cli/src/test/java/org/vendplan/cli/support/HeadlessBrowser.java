package org.vendplan.cli.support;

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
public final class HeadlessBrowser implements AutoCloseable {
  public final ChromeDriver driver;

  public HeadlessBrowser(Path downloads) {
    ExternalTools.need("chromium");
    ExternalTools.need("chromedriver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(ExternalTools.find("chromium").orElseThrow().toFile())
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
                .usingDriverExecutable(ExternalTools.find("chromedriver").orElseThrow().toFile())
                .build(),
            options);
  }

  public void until(String what, Callable<Boolean> condition) {
    try {
      await()
          .atMost(Duration.ofMinutes(4))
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
  public void see(String words) {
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
  public void click(String words) {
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

  /** Clicks, and waits until the next page, which may be the same one, has loaded and settled. */
  public void follow(String words) {
    driver.executeScript("window.old = true");
    click(words);
    until("a new page", () -> driver.executeScript("return window.old") == null);
    see("");
  }

  public WebElement find(String css) {
    return driver.findElement(By.cssSelector(css));
  }

  public String text(String css) {
    return find(css).getText();
  }

  public List<String> texts(String css) {
    return driver.findElements(By.cssSelector(css)).stream().map(WebElement::getText).toList();
  }

  public void type(String css, String text) {
    find(css).clear();
    find(css).sendKeys(text);
  }

  public void choose(String select, String option) {
    find("select[name='" + select + "']")
        .findElement(By.xpath("option[. = '" + option + "']"))
        .click();
  }

  public void drop(Path... files) {
    find("[type=file]")
        .sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  public void emulatePhone(boolean phone) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width", phone ? 360 : 1280, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  public void emulatePrint(boolean print) {
    driver.executeScript(
        "dispatchEvent(new Event(arguments[0]))", print ? "beforeprint" : "afterprint");
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", print ? "print" : ""));
  }

  /** Script errors and breaches of the content security policy. A refused request is no fault. */
  public List<String> faults() {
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
