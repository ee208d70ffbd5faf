package org.quakebrake.analysis.planning;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quakebrake.analysis.plot.Coastline;
import org.quakebrake.analysis.scenario.Scenario;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.station.Station;

class NetworkPlannerTest {
  private static final List<Station> STATIONS = MadeUpLine.with(MadeUpLine.wayside(3), 1);

  /** One offshore, and one beside the line. */
  private static final List<RatedSource> SCENARIOS =
      List.of(
          new RatedSource(new Scenario(7.4, MadeUpLine.at(60, 130), 30, null), 0.1, true),
          new RatedSource(new Scenario(6.2, MadeUpLine.at(140, -25), 12, null), 0.05, true));

  private static final NetworkPlan PLAN = plan(Map.of(), STATIONS, 3);

  @Test
  void theSameInputGivesTheSamePlan() {
    assertThat(PlanReport.html(plan(Map.of(), STATIONS, 3), Locale.ENGLISH))
        .isEqualTo(PlanReport.html(PLAN, Locale.ENGLISH));
  }

  @Test
  void moreStationsNeverLessenAWarningNorChangeHowOftenTheGroundShakes() {
    Random random = new Random(5);
    List<Station> stations = new ArrayList<>();
    NetworkPlan before = plan(Map.of(), stations, 0);
    assertThat(before.now().inTimePct()).isZero();
    for (int added = 0; added < 6; added++) {
      stations.add(
          Station.of(
              "N" + added,
              MadeUpLine.at(random.nextDouble(200), added % 2 * random.nextDouble(-70, 70)),
              added % 2 == 0 ? Station.Role.WAYSIDE : Station.Role.REMOTE));
      NetworkPlan after = plan(Map.of(), stations, 0);
      for (int index = 0; index < after.segments().size(); index++) {
        NetworkPlan.SegmentWarning was = before.segments().get(index);
        NetworkPlan.SegmentWarning is = after.segments().get(index);
        assertThat(is.strongPerYear()).isEqualTo(was.strongPerYear());
        assertThat(is.inTimePct()).isGreaterThanOrEqualTo(was.inTimePct());
        assertThat(is.medianLeadS()).isGreaterThanOrEqualTo(was.medianLeadS());
      }
      before = after;
    }
    assertThat(before.now().inTimePct()).isGreaterThan(50);
  }

  @Test
  void theProposalsLieOnLandBestFirstAndGainWhatTheyPromise() {
    List<Station> stations = new ArrayList<>(STATIONS);
    for (NetworkPlan.ProposedSite site : PLAN.sites()) {
      Position place = new Position(site.latitude(), site.longitude());
      assertThat(Coastline.world().isLand(place)).isTrue();
      stations.add(Station.of("P" + stations.size(), place, site.role()));
    }
    List<Double> gains = PLAN.sites().stream().map(NetworkPlan.ProposedSite::gainS).toList();

    assertThat(gains).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(PLAN.sites().get(0).longitude())
        .as("towards the offshore source")
        .isGreaterThan(141.4);
    assertThat(meanS(plan(Map.of(), stations, 0)) - meanS(PLAN))
        .isCloseTo(gains.stream().mapToDouble(gain -> gain).sum(), within(0.03));
  }

  @Test
  void aStationsLossCostsWhatAPlanWithoutItShows() {
    NetworkPlan.StationLoss worst = PLAN.losses().get(0);
    NetworkPlan without =
        plan(Map.of(), STATIONS.stream().filter(each -> !each.equals(worst.station())).toList(), 0);

    assertThat(meanS(PLAN) - meanS(without)).isPositive().isCloseTo(worst.lossS(), within(0.02));
    assertThat(without.now().inTimePct()).isCloseTo(worst.inTimeWithoutPct(), within(0.11));
  }

  @Test
  void itFollowsTheSettings() {
    NetworkPlan.Whole usual = PLAN.now();
    NetworkPlan.Whole higher = plan(Map.of("segment.limit_gal", "120"), STATIONS, 0).now();
    NetworkPlan.Whole bolder = plan(Map.of("stop.probability", "0.8"), STATIONS, 0).now();

    assertThat(usual.strongPerYear()).isBetween(0.05, 0.15);
    assertThat(higher.strongPerYear()).isLessThan(0.8 * usual.strongPerYear());
    assertThat(bolder.needlessPerYear()).isLessThan(usual.needlessPerYear());
    assertThat(bolder.inTimePct()).isLessThan(usual.inTimePct());
  }

  @Test
  void theGapIsTheFarthestTrackFromAStationThatCanStopTrains() {
    List<Station> stations =
        List.of(
            Station.of("W", MadeUpLine.at(10, 0), Station.Role.WAYSIDE),
            Station.of("H", MadeUpLine.at(25, 0), Station.Role.HOME));

    assertThat(plan(Map.of(), stations, 0).segments().get(0).gapKm()).isEqualTo(15);
  }

  @Test
  void withNeitherHistoryNorScenarioItIsRefused() {
    RailwayConfiguration railway = MadeUpLine.railway(Settings.defaults(), STATIONS, List.of());

    assertThatThrownBy(
            () ->
                NetworkPlanner.plan(railway, new PlanRequest(List.of(), 0, List.of()), share -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("holds no earthquake");
  }

  @Test
  void theReportHasBothLanguagesKeepsNamesAsTextAndNeedsNoOtherFile() {
    Station named = Station.of("<b>'x'</b>", MadeUpLine.at(60, 50), Station.Role.REMOTE);

    assertThat(PlanReport.html(plan(Map.of(), List.of(named), 0), Locale.JAPANESE))
        .startsWith("<!DOCTYPE html>\n<html lang='ja'>")
        .contains("区間別の評価", "Each segment", "&lt;b&gt;&#39;x&#39;")
        .doesNotContain("<b>", "http", "src=", "NaN");
  }

  @Test
  void theTwoLanguagesHaveTheSameTexts() throws IOException {
    assertThat(shapes("plan_ja.properties")).isEqualTo(shapes("plan.properties"));
  }

  /** By key, a text's arguments and the bars between its columns. */
  private static Map<String, List<String>> shapes(String file) throws IOException {
    Properties texts = new Properties();
    try (InputStream in = requireNonNull(PlanWording.class.getResourceAsStream(file))) {
      texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    Pattern mark = Pattern.compile("\\{\\d}|\\|");
    return texts.stringPropertyNames().stream()
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    mark.matcher(texts.getProperty(key))
                        .results()
                        .map(MatchResult::group)
                        .sorted()
                        .toList()));
  }

  private static double meanS(NetworkPlan plan) {
    return requireNonNull(plan.now().meanLeadS());
  }

  private static NetworkPlan plan(Map<String, String> settings, List<Station> stations, int sites) {
    return NetworkPlanner.plan(
        MadeUpLine.railway(
            Settings.defaults().with("test", settings), List.copyOf(stations), List.of()),
        new PlanRequest(SCENARIOS, sites, List.of()),
        share -> {});
  }
}
