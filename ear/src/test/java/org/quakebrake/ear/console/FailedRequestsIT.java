package org.quakebrake.ear.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Site;

/** Requests that hang, fail or come too late. */
class FailedRequestsIT {
  private final Console console = Console.shared();
  private final Browser browser = console.browser;
  private final Site site = Site.at("COCUT", 30, -130).addTo(console.server);

  @AfterEach
  void mendTheNetworkAndLeaveTheSegmentRunning() {
    refuse();
    if (state().equals("stopped")) {
      site.releaseByHand(console.server);
    }
  }

  @Test
  void anOrderGivenDuringACutIsSaidToBeUnsentAndCanBeGivenAgain() throws IOException {
    Site other = Site.at("COOTHER", 20, -130).addTo(console.server);
    console.live(console.dispatcher);
    try (BreakableRelay cable = new BreakableRelay(console.server.url("/"))) {
      browser.driver().get(cable.url() + "/live.xhtml");
      console.openDialog(other);
      console.awaitInDialog("Running");

      cable.pull();
      console.openDialog(site).type("#order\\:note", "Smoke").click("#order\\:stop");
      browser.awaitText("#lost", "No connection").find("body[data-sounding=true]");
      assertThat(browser.find("main").getCssValue("filter")).isEqualTo("grayscale(1)");
      assertThat(browser.text("#order"))
          .contains("state cannot be shown")
          .doesNotContain("Running");
      browser.awaitText("#order-dialog .unsent", "Stop the segment (COCUT)");
      assertThat(browser.text("#unsent")).contains("Not confirmed", "not sent");
      assertThat(state()).isEqualTo("running");

      cable.plugIn();
      console.awaitInDialog("Running").click("#order\\:stop:enabled");
      console.awaitRow(site, "Stopped by hand");
      assertThat(site.segment(console.server).toString()).contains("Smoke");
      browser.find("body:not(.stale)[data-connection=live]");
      assertThat(browser.find("main").getCssValue("filter")).isEqualTo("none");
      assertThat(browser.all("#unsent:not([hidden])")).isEmpty();
    }
  }

  @Test
  void aTableThatCannotBeDrawnAgainLooksOldThoughThePushGoesOn() {
    console.live(console.dispatcher);
    console.awaitRow(site, "Unprotected");
    refuse("*.xhtml");

    site.stopByHand(console.server);
    browser.awaitText("#lost", "Out of date").find("body.stale[data-connection=live]");
    assertThat(browser.find("main").getCssValue("filter")).isEqualTo("grayscale(1)");
    browser.click("#acknowledge").awaitText("#unsent", "Acknowledge");

    refuse();
    console.awaitRow(site, "Stopped by hand");
    browser.find("body:not(.stale)");
  }

  @Test
  void aFormWhoseRequestFailsStaysOpenWithItsTextAndAWorkingButton() {
    console.live(console.server.accounts().admin());
    console.visit("/admin/users.xhtml").click("#list\\:add").type("#editor\\:name", "night shift");

    refuse("*.xhtml");
    browser.click("#editor\\:save").awaitText(".ui-dialog .unsent", "Not confirmed: Save");
    refuse();
    browser.click("#editor\\:save:enabled").find("#editor .ui-messages-error");

    console.script(
        "document.querySelectorAll('[name$=ViewState]').forEach(view => view.value = '1:1')");
    browser.click("#editor\\:save:enabled").awaitText(".ui-dialog .unsent", "Not sent: Save");
    assertThat(browser.find("#editor\\:name").getDomProperty("value")).isEqualTo("night shift");
  }

  @Test
  void aRequestAfterTheEndOfTheLoginIsSaidToBeUnsentOnTheLoginPage() {
    console.live(console.viewer);
    console.visit("/history.xhtml").awaitText("#drawn", "does not update itself");
    browser.driver().manage().deleteAllCookies();

    browser.click("#filter\\:apply").find("#username");

    browser.awaitText("#unsent", "Not sent: Filter").click("#unsent-close");
  }

  /** Has the browser fail the requests for these addresses, and no others. */
  private void refuse(String... patterns) {
    browser.driver().executeCdpCommand("Network.enable", Map.of());
    browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(patterns)));
  }

  private String state() {
    return site.segment(console.server).path("state").asText();
  }
}
