package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Staff;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.account.BrokerLogins;

class AccountsIT extends AdminPageFixture {
  @Test
  void anAdministratorWhoIsDemotedAndThenDisabledLosesAccessAtOnce() {
    Account deputy = Staff.add(server, desk.browser(), "administrator");
    try (AdminBrowser theirs = new AdminBrowser(server, deputy)) {
      theirs.open("logins").click("label[for='editor:role:2']").fill("editor:name", unique);

      desk.settle()
          .pressInRow(deputy.user(), "edit")
          .click(Staff.roleLabel("viewer"))
          .press("editor:save");
      theirs.press("editor:add");
      theirs
          .browser()
          .until(
              "the way out", () -> !theirs.browser().driver().getCurrentUrl().contains("/admin/"));
      assertThat(BrokerLogins.in(server.home()).list())
          .noneMatch(login -> login.user().contains(unique));
      assertThat(status(deputy)).isEqualTo(200);

      desk.pressInRow(deputy.user(), "edit")
          .press("editor:enabled")
          .press("editor:save")
          .expect("list:rows", "Disabled");
      assertThat(status(deputy)).isEqualTo(401);
      theirs.browser().find("#login, #lost");
      theirs.browser().open("/alerts.xhtml").find("#login");
    }
    desk.pressInRow(deputy.user(), "remove").confirm().expectDone("removed");
    desk.open("audit")
        .search(deputy.user())
        .expect("list:rows", "administrator → viewer")
        .expect("list:rows", "User disabled");
  }

  @Test
  void aViewerChangesTheirOwnPasswordByKeyboard() {
    Account before = Staff.add(server, desk.browser(), "viewer");
    Account after = new Account(before.user(), "新しい合言葉 " + unique);
    assertThat(status(before)).isEqualTo(200);
    try (AdminBrowser theirs = new AdminBrowser(server, before)) {
      theirs.browser().open("/password.xhtml");
      changePassword(theirs, "not the password", after.password())
          .expectRefusal("current password is wrong");
      changePassword(theirs, before.password(), "short").expectRefusal("too easy to guess");
      changePassword(theirs, before.password(), after.password())
          .expectDone("Your password is changed");

      theirs.browser().open("/password.xhtml").find(AdminBrowser.id("password:change"));
      assertThat(theirs.browser().errors()).isEmpty();
    }

    assertThat(status(before)).isEqualTo(401);
    assertThat(status(after)).isEqualTo(200);
    assertThat(server.log())
        .doesNotContain(
            before.password(), "not the password", server.accounts().admin().password());
  }

  @Test
  void aTrainControlLoginWorksUntilItIsRenewed() {
    desk.open("logins")
        .click("label[for='editor:role:2']")
        .fill("editor:name", unique)
        .press("editor:add");
    Account first = issued();
    assertThat(heartbeat(first)).contains("exercise");

    desk.search(unique).pressInRow(first.user(), "renew").confirm();
    Account second = issued();

    assertThat(heartbeat(second)).contains("exercise");
    desk.browser().until("the broker to forget the old password", () -> refused(first));
    assertThat(desk.open("logins").browser().driver().getPageSource())
        .doesNotContain(second.password());
    desk.search(unique).pressInRow(first.user(), "remove").confirm().expectDone("removed");
  }

  @Test
  void theAuditLogIsExportedWithNoCellAsAFormula() {
    Site site = Site.at("=audit" + unique, 14, -150).addTo(server);
    try (TrainControlClient trainControl = new TrainControlClient(server)) {
      site.stopByHand(server);
      site.releaseByHand(server);
      trainControl.awaitRelease(site.id());
    }
    desk.browser()
        .until(
            "the release in the log",
            () ->
                desk.open("audit").search(site.id()).text("list:rows").contains("Release by hand"));

    Path csv = desk.download("list:export", folder.resolve("audit-log.csv"));

    assertThat(csv)
        .content(StandardCharsets.UTF_8)
        .contains("segment.stop,'" + site.id())
        .doesNotContain(",=");
  }

  private static AdminBrowser changePassword(AdminBrowser at, String current, String chosen) {
    at.browser()
        .find(AdminBrowser.id("password:current"))
        .sendKeys(current, Keys.TAB, chosen, Keys.TAB, chosen, Keys.ENTER);
    return at.settle();
  }

  private static Account issued() {
    return new Account(desk.text("issued-user"), desk.text("issued-password"));
  }

  private static String heartbeat(Account login) {
    try (Stomp client = new Stomp(server.connection(), login)) {
      return client.subscribe("quakebrake.heartbeat").receive("stopped").body();
    }
  }

  private static boolean refused(Account login) {
    try {
      new Stomp(server.connection(), login).close();
      return false;
    } catch (Stomp.Refused e) {
      return true;
    }
  }

  private static int status(Account account) {
    ApiClient api = new ApiClient(server.connection(), account);
    return api.send(api.request("/api/v1/stations")).statusCode();
  }
}
