package org.quakebrake.ear.testing;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.quakebrake.cli.client.Account;
import org.quakebrake.core.testing.SharedData;

/** Headless Chromium on a server's console. Elements are named by CSS selectors, and waited for. */
public final class Browser implements AutoCloseable {
  private final TestServer server;
  private final ChromeDriver driver;

  /** Where Chromium is not installed the test is skipped, or in CI fails. */
  public Browser(TestServer server) {
    this.server = server;
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.onPath("chromium", "chromium-browser", "google-chrome").toFile())
            .addArguments(
                "--headless",
                "--window-size=1600,1000",
                "--lang=en",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (new UnixSystem().getUid() == 0) {
      // Chromium refuses to start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    this.driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.onPath("chromedriver").toFile())
                .build(),
            options);
  }

  public ChromeDriver driver() {
    return driver;
  }

  /** Logs in through the form, in place of whoever was logged in. */
  public Browser logIn(Account account) {
    driver.manage().deleteAllCookies();
    open("/login.xhtml")
        .type("#username", account.user())
        .type("#password", account.password())
        .click("#login");
    until("the end of the login", () -> !driver.getCurrentUrl().endsWith("/login.xhtml"));
    return this;
  }

  public Browser open(String path) {
    driver.get(server.url(path));
    return this;
  }

  /** The first visible element that matches. */
  public WebElement find(String selector) {
    return Patience.await(selector)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(
            () -> all(selector).stream().filter(WebElement::isDisplayed).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  /** The text of the first visible element that matches, read again if it is redrawn meanwhile. */
  public String text(String selector) {
    return Patience.await(selector)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(() -> find(selector).getText(), text -> true);
  }

  /** The texts of all elements that match, likewise. */
  public List<String> texts(String selector) {
    return Patience.await(selector)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(() -> all(selector).stream().map(WebElement::getText).toList(), texts -> true);
  }

  /** The elements that match at this moment. */
  public List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  public Browser click(String selector) {
    until(
        "a click on " + selector,
        () -> {
          find(selector).click();
          return true;
        });
    return this;
  }

  /** Clicks what banners may cover: it is first scrolled to the foot of the window. */
  public Browser press(String selector) {
    until(
        "a press on " + selector,
        () -> {
          WebElement control = find(selector);
          driver.executeScript("arguments[0].scrollIntoView({block: 'end'})", control);
          control.click();
          return true;
        });
    return this;
  }

  public Browser type(String selector, String text) {
    // As a person would: after WebDriver's clear(), a date picker puts its old date back.
    find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    return this;
  }

  /** Waits until some element that matches shows the text. */
  public Browser awaitText(String selector, String text) {
    until(
        "'" + text + "' in " + selector,
        () -> all(selector).stream().anyMatch(element -> element.getText().contains(text)));
    return this;
  }

  /** Waits for a condition, through the errors of a page that is changing. */
  public void until(String what, Callable<Boolean> condition) {
    Patience.await(what).ignoreExceptionsInstanceOf(WebDriverException.class).until(condition);
  }

  /** Gives the page that much room, until it is given another size. */
  public Browser resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    return this;
  }

  /** The errors in the browser's console since the last call. */
  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Saves the window as {@code ear/target/screenshots/NAME.png}. */
  public Path screenshot(String name) {
    try {
      Path folder =
          Files.createDirectories(SharedData.projectRoot().resolve("ear/target/screenshots"));
      return Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
