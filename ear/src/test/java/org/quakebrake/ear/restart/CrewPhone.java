package org.quakebrake.ear.restart;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.quakebrake.cli.client.Account;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.TestServer;

/** A crew member's browser, 360 px wide. */
final class CrewPhone implements AutoCloseable {
  final Browser browser;
  private Account account;

  CrewPhone(TestServer server) {
    browser = new Browser(server).resize(360, 700);
  }

  void logIn(Account member) {
    account = member;
    browser.logIn(member).find("body[data-copied]");
  }

  /** The ids of its tasks, from the top. */
  List<String> tasks() {
    Object ids =
        browser
            .driver()
            .executeScript(
                "return [...document.querySelectorAll('#tasks li')].map(card => card.dataset.task)");
    return ((List<?>) ids).stream().map(String.class::cast).toList();
  }

  /** Fills in a report, and does not send it. */
  CrewPhone write(String task, boolean passed, String note) {
    browser.press("[data-task='" + task + "'] button").press(passed ? "#pass" : "#fail");
    browser.type("#name", "Inspector " + account.user()).type("#note", note);
    return this;
  }

  CrewPhone attach(Path photograph) {
    browser.all("#photo").get(0).sendKeys(photograph.toString());
    return this;
  }

  CrewPhone send() {
    browser.find("#send:enabled");
    browser.press("#send");
    return this;
  }

  /** Reports, and waits until the task has left the list. */
  void pass(String task) {
    write(task, true, "No damage").send();
    browser.until("the end of task " + task, () -> !tasks().contains(task));
  }

  void setOffline(boolean offline) {
    browser.driver().executeCdpCommand("Network.enable", Map.of());
    browser
        .driver()
        .executeCdpCommand(
            "Network.emulateNetworkConditions",
            Map.of(
                "offline",
                offline,
                "latency",
                0,
                "downloadThroughput",
                -1,
                "uploadThroughput",
                -1));
  }

  /** The next report reaches the server, and its receipt is lost on the way back. */
  void loseTheNextReceipt() {
    browser
        .driver()
        .executeScript(
            """
            const real = window.fetch;
            window.fetch = async (url, options) => {
              const response = await real(url, options);
              if (options.method === 'POST' && response.ok) {
                window.fetch = real;
                document.body.dataset.lostReceipt = 'true';
                throw new TypeError('The connection broke');
              }
              return response;
            };
            """);
  }

  /** Logs in by the page's own link, once it says that the login has ended. */
  void logInAgain() {
    browser.find("#expired");
    browser.press("#log-in");
    browser
        .type("#username", account.user())
        .type("#password", account.password())
        .click("#login")
        .find("#team");
  }

  /** Whether nothing is wider than the screen, and every control can be hit with a thumb. */
  boolean fitsAThumb() {
    return (Boolean)
        browser
            .driver()
            .executeScript(
                """
                return document.documentElement.scrollWidth <= innerWidth
                  && [...document.querySelectorAll('button, .button, .verdicts label, #name')]
                    .every(control => !control.checkVisibility() || control.offsetHeight >= 48);
                """);
  }

  @Override
  public void close() {
    browser.close();
  }
}
