package org.quakebrake.ear.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.geo.Position;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Site;

class PagesIT {
  private static final String MARKUP = "<script>alert(1)</script><img src=x>";
  private static final List<String> PAGES =
      List.of("live", "restart", "alerts", "cancellations", "history", "stations", "plan");

  private final Console console = Console.shared();
  private final Browser browser = console.browser;

  @Test
  void everyPageOpensForAViewerInJapaneseAndDarkWithoutAnErrorOrAnotherHost() {
    console
        .live(console.viewer)
        .click("#theme")
        .click("#language")
        .find("html[lang=ja][data-theme=dark]");
    for (String page : PAGES) {
      console.visit("/" + page + ".xhtml").awaitText("#notices", "訓練");

      assertThat(browser.text("main")).as(page).doesNotContain("???").containsPattern("\\p{IsHan}");
      assertThat(
              console.script(
                  "return performance.getEntriesByType('resource').every(file => file.name.startsWith(location.origin))"))
          .isEqualTo(true);
    }
    console.visit("/alert.xhtml?id=none").awaitText("main", "存在しない");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aStationNamedLikeAScriptStaysText() {
    importCsv(
        "stations", "id,name,latitude,longitude,role\nCOMARKUP," + MARKUP + ",10,-110,remote\n");

    console
        .live(console.viewer)
        .until(
            "the station's name on the map",
            () ->
                (Boolean)
                    console.script(
                        """
        return [...document.querySelectorAll('#live-map .pin')].some(pin => {
          pin.dispatchEvent(new MouseEvent('mouseover', {bubbles: true}));
          return [...document.querySelectorAll('.leaflet-tooltip')].some(tip => tip.textContent.startsWith(arguments[0]));
        });
        """,
                        MARKUP));
    console.visit("/stations.xhtml").type("#roster\\:text", "<script>").click("#roster\\:find");
    browser
        .awaitText("#roster\\:stations tbody tr:only-child", MARKUP)
        .click("#roster\\:stations tbody a")
        .awaitText("#roster\\:trace", MARKUP);

    assertThat(browser.all("img[src=x]")).isEmpty();
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void theHistoryIsFilteredAndSaysWhereItsRuleWouldCancel() {
    importCsv(
        "history",
        IntStream.range(0, 120)
            .mapToObj(
                n ->
                    Instant.parse("1801-06-01T00:00:00Z").plus(Duration.ofHours(n))
                        + ",-5,-170,10,"
                        + (n < 7 ? 7 : 4)
                        + "\n")
            .collect(Collectors.joining("", "time,latitude,longitude,depth,magnitude\n", "")));
    console.live(console.viewer);
    console.visit("/history.xhtml");

    browser
        .type("#filter [id$='0:max']", "1801")
        .type("#filter [id$='1:min']", "6")
        .click("#filter\\:apply");
    browser.awaitText("#matches", "7 of").find("canvas[data-count='7']");
    assertThat(browser.all("#list\\:hypocentres tbody tr")).hasSize(7);

    browser.click("#history-map").find("#answer-place .verdict");
    ask(-5, -170).awaitText("#answer-place", "within 30 km: 120");
    ask(-6, -170).awaitText("#answer-place", "Yes, it would cancel");
    ask(-12, -170).awaitText("#answer-place", "does not cover this place");
    ask(95, 0).awaitText("#problems", "Write a latitude");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aViewerGetsAPlanForAScenarioAndIsToldOfAMistake(@TempDir Path folder) throws IOException {
    Site site = Site.at("COPLAN", -33, -71).addTo(console.server);
    console.live(console.viewer);
    console.visit("/plan.xhtml").type("#ask\\:scenarios", "7,140,38,10,1/50").click("#ask\\:run");
    browser.awaitText("#problem", "swapped");

    Position near = site.place().moved(90, 40);
    browser
        .type("#ask\\:scenarios", "7.5," + near.latitude() + "," + near.longitude() + ",10,1/50")
        .type("#ask\\:candidates", near.latitude() + "," + near.longitude() + "," + MARKUP)
        .type("#ask\\:sites", "1")
        .click("#ask\\:run");
    browser.awaitText(".plan-scenarios", "once in 50 years").screenshot("plan");

    assertThat(browser.text(".plan-segments")).contains(site.id());
    assertThat(browser.text(".plan-sites")).contains(MARKUP);
    assertThat(browser.all("#maps figure > svg")).hasSize(3);
    assertThat(browser.all("img[src=x]")).isEmpty();
    assertThat(console.download("#plan\\:report", folder))
        .content(StandardCharsets.UTF_8)
        .contains("once in 50 years", "50 年に 1 回");
    assertThat(browser.errors()).isEmpty();
  }

  private Browser ask(int latitude, int longitude) {
    return browser
        .type("#question\\:latitude", "" + latitude)
        .type("#question\\:longitude", "" + longitude)
        .click("#question\\:ask");
  }

  private void importCsv(String kind, String csv) {
    console
        .server
        .api()
        .post(
            "/api/v1/imports/" + kind + "?name=console.csv",
            "text/csv",
            csv.getBytes(StandardCharsets.UTF_8));
  }
}
