package org.quakebrake.ear.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TrainControlClient;

/** The pages that look back, where only a browser shows the fault. */
class AlertPagesIT {
  private static final String ALERT_LINKS = "#search\\:alerts tbody a";
  private static final String TELEGRAM =
      """
      <Report xmlns="http://xml.kishou.go.jp/jmaxml1/">
        <Control><Title>緊急地震速報（地震動予報）</Title><Status>通常</Status></Control>
        <Head><ReportDateTime>%1$s</ReportDateTime><EventID>paged-%2$s</EventID>
          <InfoType>%3$s</InfoType><Serial>%4$s</Serial></Head>
        <Body><Earthquake><OriginTime>%1$s</OriginTime><Magnitude>3.0</Magnitude>
          <Hypocenter><Area><Coordinate>-75.0+%2$s.0-10000/</Coordinate></Area></Hypocenter></Earthquake></Body>
      </Report>""";

  private final Console console = Console.shared();
  private final Browser browser = console.browser;

  @Test
  void aSearchTakesTheTypedDaysAndComesBackWithBack() {
    IntStream.range(0, 21).forEach(this::warnAndCancel);
    Patience.await("the alerts")
        .until(() -> console.server.list("/api/v1/alerts?reason=SOURCE_CANCELLED").size() >= 21);
    console.live(console.viewer);
    LocalDate day = LocalDate.parse(console.visit("/alerts.xhtml").text(ALERT_LINKS).split(" ")[0]);

    search("2001-02-03", "2001-02-03").awaitText("#search\\:alerts", "No alert matches");
    assertThat(typed("from")).isEqualTo("2001-02-03");
    search(day.toString(), day.toString()).awaitText(ALERT_LINKS, day.toString());

    search("２００１/２/３", day.toString());
    browser.click("#search\\:alerts .ui-paginator-next");
    browser.until("the second page", () -> browser.driver().getCurrentUrl().endsWith("page=2"));
    browser.click(ALERT_LINKS).find("#story");
    browser.driver().navigate().back();
    browser.awaitText(".ui-paginator-page.ui-state-active", "2");
    assertThat(List.of(typed("from"), typed("to"))).containsExactly("2001-02-03", day.toString());

    search("2001-02-04", day.toString()).awaitText(".ui-paginator-page.ui-state-active", "1");
    assertThat(browser.driver().getCurrentUrl()).doesNotContain("page=");
    search("2026-02-30", "").awaitText("#search\\:problems", "2026-02-30");
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void theReportListsEveryStationAndPrintsWithAllOfThemDrawn() {
    Position epicentre = new Position(-50, -150);
    Station[] stations =
        IntStream.range(0, 8)
            .mapToObj(
                n -> Station.of("PRINT" + n, epicentre.moved(45 * n, 8 + n), Station.Role.REMOTE))
            .toArray(Station[]::new);
    console.server.api().importFile("stations", "print.csv", Site.stationFile(stations));
    String alert;
    try (Sensors sensors = Sensors.start(console.server, stations)) {
      sensors.play(new Quake(Instant.now(), epicentre, 10, 5.2));
      alert =
          Patience.await("one alert with all triggers")
              .until(this::alertOfAll, id -> !id.isEmpty());
    }
    console.live(console.viewer);
    console.visit("/alert.xhtml?id=" + alert);
    assertThat(browser.all("#triggers tbody tr")).hasSize(8);
    assertThat(browser.all("#picks .pick")).hasSize(6);
    String alone = browser.text("#story .p_wave td:nth-child(5)");
    assertThat(browser.text("#picks .pick .toolbar")).contains(alone).contains("On its own");

    browser
        .driver()
        .executeCdpCommand(
            "Page.addScriptToEvaluateOnNewDocument",
            Map.of(
                "source",
                "print = () => window.printed = document.querySelectorAll('.pick').length"));
    browser.click("#print");

    browser.until(
        "the print", () -> Long.valueOf(8).equals(console.script("return window.printed")));
  }

  @Test
  void oneReleaseOfTwoHoldsIsListedOnceAndFoundInTheAuditLogInEitherLanguage() {
    Site site = Site.at("TWO–HOLDS", -50, -110).addTo(console.server);
    try (TrainControlClient control = new TrainControlClient(console.server)) {
      site.stopByHand(console.server);
      site.stopByHand(console.server);
      site.releaseByHand(console.server);
      control.awaitRelease(site.id());
    }
    console.live(console.server.accounts().admin()).awaitText("#decisions li", site.id());
    assertThat(rowsWith("#decisions li", site.id())).hasSize(1);
    browser.until(
        "the release",
        () -> {
          console.visit("/cancellations.xhtml");
          return rowsWith("#tally\\:lifted tbody tr", site.id())
              .toString()
              .contains("Segment released");
        });
    assertThat(rowsWith("#tally\\:lifted tbody tr", site.id())).hasSize(1);

    for (Map.Entry<String, Integer> search :
        List.of(Map.entry("Stop by hand", 2), Map.entry("手動解除", 1), Map.entry("ｔｗｏ-holds", 3))) {
      console
          .visit("/admin/audit.xhtml")
          .type("#list\\:search", search.getKey())
          .click("#list\\:find");
      browser.until("the search", () -> browser.driver().getCurrentUrl().contains("search="));
      assertThat(rowsWith("#list\\:rows tbody tr", "by hand " + site.id()))
          .hasSize(search.getValue());
    }
  }

  private Browser search(String from, String to) {
    browser.type("#search\\:from", from).type("#search\\:to", to).click("#search\\:find");
    browser.until(
        "the answer", () -> (Boolean) console.script("return PrimeFaces.ajax.Queue.isEmpty()"));
    return browser;
  }

  private String typed(String field) {
    return browser.find("#search\\:" + field).getDomProperty("value");
  }

  private List<String> rowsWith(String selector, String text) {
    return browser.texts(selector).stream().filter(row -> row.contains(text)).toList();
  }

  /** The alert whose view has all eight triggers, or the empty text. */
  private String alertOfAll() {
    return console.server.list("/api/v1/triggers?station=PRINT7").stream()
        .map(trigger -> trigger.path("alert").asText(""))
        .filter(id -> !id.isEmpty())
        .filter(id -> console.server.api().get("/api/v1/alerts/" + id).path("triggers").size() == 8)
        .findAny()
        .orElse("");
  }

  private void warnAndCancel(int event) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    for (String telegram :
        List.of(TELEGRAM.formatted(now, event, "発表", 1), TELEGRAM.formatted(now, event, "取消", 2))) {
      console
          .server
          .api()
          .post("/api/v1/warnings", "application/xml", telegram.getBytes(StandardCharsets.UTF_8));
    }
  }
}
