package org.quakebrake.ear.testing;

import java.util.List;
import java.util.UUID;
import org.openqa.selenium.WebElement;
import org.quakebrake.cli.client.Account;
import org.quakebrake.formats.account.PasswordHash;

/** Users for tests, added as an administrator adds them. */
public final class Staff {
  private static final List<String> ROLES =
      List.of("viewer", "dispatcher", "administrator", "crew");

  private Staff() {}

  /** Adds a user with a name of its own, and leaves the browser logged in as an administrator. */
  public static Account add(TestServer server, Browser browser, String role) {
    return add(server, browser, role, () -> {});
  }

  /** The same for a crew member of the team with that name. */
  public static Account addCrew(TestServer server, Browser browser, String team) {
    return add(
        server,
        browser,
        "crew",
        () ->
            // A click is lost while the menu is still opening.
            browser
                .click("[id='editor:team']")
                .until(
                    "the team",
                    () -> {
                      if (browser.text("[id='editor:team_label']").equals(team)) {
                        return true;
                      }
                      browser.click("[id='editor:team_items'] [data-label='" + team + "']");
                      return false;
                    }));
  }

  private static Account add(TestServer server, Browser browser, String role, Runnable more) {
    Account account =
        new Account(
            role + "-" + UUID.randomUUID().toString().substring(0, 8), PasswordHash.generate());
    browser.open("/admin/users.xhtml");
    if (browser.all("[id='list:add']").isEmpty()) {
      browser.logIn(server.accounts().admin()).open("/admin/users.xhtml");
    }
    // A click on a page that is still settling may be lost.
    browser.until(
        "the editor",
        () -> {
          if (browser.all("[id='editor:name']").stream().anyMatch(WebElement::isDisplayed)) {
            return true;
          }
          if (browser.all(".ui-state-loading").isEmpty()) {
            browser.all("[id='list:add']").forEach(WebElement::click);
            Thread.sleep(500);
          }
          return false;
        });
    browser
        .type("[id='editor:name']", account.user())
        .click(roleLabel(role))
        .type("[id='editor:password']", account.password());
    more.run();
    browser.click("[id='editor:save']").awaitText(".ui-growl", account.user());
    return account;
  }

  /** The selector of a role in the dialog that edits a user. */
  public static String roleLabel(String role) {
    return "label[for='editor:role:" + ROLES.indexOf(role) + "']";
  }
}
