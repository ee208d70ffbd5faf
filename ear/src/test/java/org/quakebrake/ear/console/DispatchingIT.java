package org.quakebrake.ear.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TrainControlClient;

class DispatchingIT {
  private static final String FILTER = "#order\\:segment_filter";

  /** What the release button sends, whether or not the page has that button. */
  private static final String SEND_RELEASE =
      """
      const done = arguments[0];
      const {version, holds} = document.getElementById('order-state').dataset;
      const pa = Object.entries({note: 'Sent by script', asked: 'COHAND', version, holds})
        .map(([name, value]) => ({name: 'order:' + name, value}));
      PrimeFaces.ab({s: 'order:release', f: 'order', p: 'order:typed order:release', pa}).then(() => done());
      """;

  /** The text of the banners in a page's markup, on which no script has run. */
  private static final String BANNERS_AS_SENT =
      """
      const [path, done] = arguments;
      fetch(path).then(answer => answer.text()).then(markup => {
        const page = new DOMParser().parseFromString(markup, 'text/html');
        done([...page.querySelectorAll('#alarm:not([hidden]), #notices')].map(part => part.textContent).join());
      });
      """;

  /**
   * Whether an element's lower edge can be seen once the table has thirty more rows and the diagram
   * is at its highest. Other tests' alerts and warnings are taken off the page.
   */
  private static final String IN_SIGHT_WITH_MANY_ROWS =
      """
      document.querySelectorAll('#board > .quakes, #notices li:nth-child(n+3)').forEach(other => other.remove());
      document.getElementById('diagram').style.height = '100vh';
      const row = [...document.querySelectorAll('#segments tbody tr')].find(each => each.textContent.includes('COHAND'));
      row.parentNode.prepend(...Array.from({length: 30}, () => row.cloneNode(true)));
      const wanted = document.querySelector(arguments[0]);
      const {left, bottom} = wanted.getBoundingClientRect();
      return wanted.contains(document.elementFromPoint(left + 20, bottom - 3));
      """;

  private final Console console = Console.shared();
  private final Browser browser = console.browser;
  private final Site site = Site.at("COHAND", 10, -130).addTo(console.server);

  @AfterEach
  void leaveTheSegmentRunning() {
    if (state().equals("stopped")) {
      site.releaseByHand(console.server);
    }
  }

  @Test
  void aDispatcherStopsASegmentAndIsToldThatTrainControlHasNotAnswered() {
    console.live(console.dispatcher);
    console.openDialog(site).type("#order\\:note", "Smoke on the line").click("#order\\:stop");

    console.awaitRow(site, "Stopped by hand");
    console.awaitRow(site, "Call train control: stop");
    browser.awaitText("#alarm", "Order not acknowledged").awaitText("#notices", "EXERCISE");
    browser.awaitText("#notices", "Call train control. Stop: ");
    try (TrainControlClient control = new TrainControlClient(console.server)) {
      assertThat(control.awaitStop(site.id()).reason()).isEqualTo("DISPATCHER");
      console.awaitRow(site, "Release by hand");
    }
    console
        .openDialog(site)
        .awaitText(
            "#order\\:state", "Stopped by " + console.dispatcher.user() + ". Smoke on the line");
    browser.click("#order\\:release").awaitText("#order-refusal", "Write a note");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void anOpenDialogFollowsItsSegmentAndAReleaseAnswersOnlyWhatWasRead() {
    console.live(console.dispatcher);
    console.openDialog(site);
    console.awaitInDialog("Running").type("#order\\:note", "All clear");

    site.stopByHand(console.server);
    console.awaitInDialog("Stopped by hand").awaitText("#order-worse", "got worse");
    assertThat(browser.find("#order\\:release").isEnabled()).isFalse();
    browser.click("#order\\:read").click("#order\\:close");

    // Neither opening the dialog again nor a press that beats the drawing takes the newer state.
    site.stopByHand(console.server);
    console.openDialog(site).awaitText("#order-worse", "got worse");
    console.script(
        "document.getElementById('order-releases').disabled = false;"
            + " document.getElementById('order:release').click()");
    browser.awaitText("#order-refusal", "Not released");
    assertThat(state()).isEqualTo("stopped");

    browser.click("#order\\:read").click("#order\\:release");
    console.awaitRow(site, "Call train control: release");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void typedTextStaysWithItsSegmentAndAFindingIsRecordedWithTheStop() {
    Site other = Site.at("COOTHER", 20, -130).addTo(console.server);
    site.stopByHand(console.server);
    console.live(console.dispatcher);
    console.openDialog(site).type("#order\\:inspection", "Crack in pier 7");

    chooseByKeys("no such segment", Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ENTER);
    assertThat(console.typed("asked")).isEqualTo(site.id());
    browser.type(FILTER, "coother");
    browser.find(FILTER).sendKeys(Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ENTER);
    console.awaitInDialog("Running");
    assertThat(console.typed("asked")).isEqualTo(other.id());
    assertThat(console.typed("inspection")).isEmpty();

    console.visit("/live.xhtml");
    console.openDialog(site).awaitText("#order\\:stop", "Keep it stopped").click("#order\\:stop");
    browser.until("the dialog to close", () -> console.typed("asked").isEmpty());
    console.openDialog(site);
    console.awaitInDialog("Found: Crack in pier 7");
    assertThat(console.typed("inspection")).isEmpty();
  }

  @Test
  void aSegmentWhoseStationIsSilentIsNamedAsUnprotected() {
    console.live(console.viewer);

    console.awaitState(site, "unprotected");
    console.awaitRow(site, "Unprotected");
    browser.awaitText(".headline", "unprotected");
    assertThat(browser.all("#live-map .track.unprotected")).isNotEmpty();
    assertThat(browser.all(".headline .pi-check-circle")).isEmpty();
  }

  @Test
  void theServerRefusesAViewerTheRequestsThatItTakesFromADispatcher() {
    site.stopByHand(console.server);
    console.live(console.viewer);
    console.awaitRow(site, "Call train control");
    console.openDialog(site).awaitText("#order\\:state", "Stopped by hand");
    assertThat(browser.all("#order\\:release, #order\\:stop, #stop-by-hand")).isEmpty();
    browser.find("#alarm");

    browser.driver().executeAsyncScript(SEND_RELEASE);
    acknowledgeEverything();
    console.visit("/live.xhtml").click("#acknowledge").find("body[data-sounding=false] #alarm");
    assertThat(state()).isEqualTo("stopped");

    console.live(console.dispatcher).find("body[data-sounding=true] #acknowledge");
    acknowledgeEverything();
    browser.until("the end of the alarm", () -> !browser.all("#alarm[hidden]").isEmpty());
    console.openDialog(site).find("#order\\:release");
    browser.driver().executeAsyncScript(SEND_RELEASE);
    assertThat(state()).isEqualTo("running");
  }

  @Test
  void everyPageComesWithItsBannersBeforeAnyPush() {
    site.stopByHand(console.server);
    console.live(console.dispatcher).awaitText("#alarm", "Order not acknowledged");

    for (String page : List.of("/live.xhtml", "/alerts.xhtml", "/password.xhtml")) {
      assertThat((String) browser.driver().executeAsyncScript(BANNERS_AS_SENT, page))
          .as(page)
          .contains("Order not acknowledged", "EXERCISE");
    }
  }

  @Test
  void onALaptopManyStoppedSegmentsLeaveRoomForTheLatestCancellation() {
    site.stopByHand(console.server);
    site.releaseByHand(console.server);
    site.stopByHand(console.server);
    console.live(console.dispatcher).find("#decisions li");
    console.awaitRow(site, "Stopped by hand");

    console.onScreen(
        1366,
        768,
        () -> {
          assertThat(console.script(IN_SIGHT_WITH_MANY_ROWS, "#segments tbody tr:nth-child(4)"))
              .isEqualTo(true);
          assertThat(console.script(IN_SIGHT_WITH_MANY_ROWS, "#decisions li")).isEqualTo(true);
        });
  }

  private void chooseByKeys(CharSequence... keys) {
    browser.click("#order\\:segment_label").find(FILTER + ":focus").sendKeys(keys);
  }

  private void acknowledgeEverything() {
    browser
        .driver()
        .executeAsyncScript(
            "const done = arguments[0]; acknowledgeAlarm([{name: 'raised', value: '2999-01-01T00:00:00Z'}]).then(() => done())");
  }

  private String state() {
    return site.segment(console.server).path("state").asText();
  }
}
