package org.quakebrake.ear.admin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.quakebrake.cli.client.Account;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.TestServer;

/** An administrator at a browser. Controls are named by their Faces ids, and rows by their text. */
final class AdminBrowser implements AutoCloseable {
  private final Browser browser;

  AdminBrowser(TestServer server) {
    this(server, server.accounts().admin());
  }

  AdminBrowser(TestServer server, Account account) {
    browser = new Browser(server).logIn(account);
  }

  Browser browser() {
    return browser;
  }

  static String id(String facesId) {
    return "[id='" + facesId + "']";
  }

  AdminBrowser open(String page) {
    browser.open("/admin/" + page + ".xhtml");
    return settle();
  }

  AdminBrowser fill(String field, String text) {
    browser.type(
        "input" + id(field) + ", textarea" + id(field) + ", " + id(field + "_input"), text);
    return this;
  }

  AdminBrowser press(String button) {
    return click(id(button));
  }

  AdminBrowser click(String selector) {
    browser.click(selector);
    return settle();
  }

  AdminBrowser choose(String menu, String label) {
    press(menu);
    browser.until(
        "the choice " + label,
        () -> {
          withText(id(menu + "_panel") + " li", label).orElseThrow(() -> missing(label)).click();
          return true;
        });
    return settle();
  }

  AdminBrowser search(String text) {
    return fill("list:search", text).press("list:find");
  }

  AdminBrowser pressInRow(String rowText, String button) {
    browser.until(
        button + " in the row of " + rowText,
        () -> {
          withText("tbody tr", rowText)
              .orElseThrow(() -> missing(rowText))
              .findElement(By.cssSelector("[id$=':" + button + "']"))
              .click();
          return true;
        });
    return settle();
  }

  AdminBrowser confirm() {
    return press("confirm");
  }

  /** Answers the dialog that shows what a change does, once it says this. */
  AdminBrowser accept(String effect) {
    return expect("effects", effect).press("effects:accept");
  }

  /** A change that weakens nothing is shown first only if other tests have left alerts. */
  AdminBrowser acceptIfAsked() {
    boolean asked = browser.all(id("effects:accept")).stream().anyMatch(WebElement::isDisplayed);
    return asked ? press("effects:accept") : this;
  }

  String value(String field) {
    return browser.find(id(field)).getDomProperty("value");
  }

  AdminBrowser upload(String field, Path file) {
    browser.all(id(field + "_input")).get(0).sendKeys(file.toAbsolutePath().toString());
    return settle();
  }

  /** Presses a button, and gives the file that the browser saves. */
  Path download(String button, Path file) {
    browser
        .driver()
        .executeCdpCommand(
            "Browser.setDownloadBehavior",
            Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
    press(button);
    browser.until("the download of " + file, () -> Files.exists(file));
    return file;
  }

  AdminBrowser expectDone(String text) {
    browser.awaitText(".ui-growl, .ui-messages-info", text);
    return this;
  }

  AdminBrowser expectRefusal(String text) {
    browser.awaitText(".ui-messages-error", text);
    return this;
  }

  AdminBrowser expect(String element, String text) {
    browser.awaitText(id(element), text);
    return this;
  }

  String text(String element) {
    return browser.find(id(element)).getText();
  }

  @Override
  public void close() {
    browser.close();
  }

  /** Waits for Ajax calls and for dialogs that are still opening or closing. */
  AdminBrowser settle() {
    browser.until(
        "a page at rest",
        () ->
            Boolean.TRUE.equals(
                browser
                    .driver()
                    .executeScript(
                        """
        if (!window.PrimeFaces) return document.readyState === 'complete';
        $.fx.off = true;
        PrimeFaces.utils.disableAnimations();
        return document.readyState === 'complete' && $.active === 0 && PrimeFaces.ajax.Queue.isEmpty();
        """)));
    return this;
  }

  private Optional<WebElement> withText(String selector, String text) {
    return browser.all(selector).stream()
        .filter(element -> element.getText().contains(text))
        .findFirst();
  }

  private static RuntimeException missing(String text) {
    return new org.openqa.selenium.NoSuchElementException(text);
  }
}
