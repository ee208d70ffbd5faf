package org.quakebrake.formats.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.change.Guards;
import org.quakebrake.core.change.ProtectionChange;
import org.quakebrake.core.change.RailwayConfiguration;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.history.History;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.SettingRules;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.shaking.SiteAmplification;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.formats.testing.Feed;

/** Whatever a change is, the comparison names what it weakens, and is quiet about the rest. */
class ProtectionChangeTest {
  private static final Position SOUTH = new Position(38, 140);
  private static final Instant NOW = Instant.parse("2026-03-10T00:00:00+09:00");
  private static final Station S1 = Station.of("S1", SOUTH.moved(0, 2), Station.Role.WAYSIDE);
  private static final Station S2 = Station.of("S2", SOUTH.moved(0, 38), Station.Role.WAYSIDE);

  private final Timetable timetable =
      line().trip("local", "a 06:00", "b 06:10", "c 06:20").timetable();
  private final Segment first = timetable.segments().get(0);
  private final Segment second = timetable.segments().get(1);
  private final RailwayConfiguration railway =
      new RailwayConfiguration(
          Settings.defaults(),
          List.of(S1, S2),
          new Segments(timetable.segments()),
          timetable,
          List.of(),
          List.of(),
          History.EMPTY,
          SiteAmplification.UNKNOWN);

  @Test
  void theSameFilesAgainWeakenNothing() {
    Timetable again = line().trip("local", "a 06:00", "b 06:10", "c 06:20").timetable();

    assertThat(
            ProtectionChange.between(
                railway, railway.withTimetable(again).withSegments(again.segments()), NOW))
        .isEqualTo(ProtectionChange.NONE);
  }

  @Test
  void aHigherLimitWeakensAndALowerOneDoesNot() {
    RailwayConfiguration strict = withFirst(20.0, List.of());

    assertThat(weakenings(railway, strict)).isEmpty();
    assertThat(ProtectionChange.between(railway, strict, NOW).others())
        .hasToString("[The limit falls from 40 to 20 gal: A – B (a~b).]");
    assertThat(weakenings(strict, railway))
        .containsExactly("The limit rises from 20 to 40 gal: A – B (a~b).");
    assertThat(
            weakenings(
                strict, strict.withSettings(Settings.defaults().with("segment.limit_gal", "80"))))
        .contains("The limit rises from 40 to 80 gal: B – C (b~c).");
  }

  @Test
  void everyWayOfLosingTheOnlyGuardIsNamed() {
    List<RailwayConfiguration> changes =
        List.of(
            railway.withStations(List.of(S2)),
            railway.withStations(List.of(Station.of("S1", S1.position(), Station.Role.REMOTE), S2)),
            railway.withStations(List.of(Station.of("S1", S1.position(), Station.Role.HOME), S2)),
            railway.withStations(List.of(Station.of("S1", new Position(38, 14), S1.role()), S2)),
            railway.withStations(
                List.of(
                    new Station(
                        "S1", "S1", S1.position(), S1.role(), null, null, NOW.plusSeconds(60)),
                    S2)),
            railway
                .withStations(List.of(Station.of("S1", S1.position().moved(90, 1), S1.role()), S2))
                .withSettings(Settings.defaults().with("segment.wayside_km", "0.5")));

    assertThat(changes)
        .allSatisfy(
            changed ->
                assertThat(weakenings(railway, changed))
                    .contains("Left with no wayside station in service: A – B (a~b)."));
  }

  @Test
  void aWithdrawnStationGuardsNoSegmentThatNamesIt() {
    RailwayConfiguration named = withFirst(null, List.of("S1"));
    Guards guards = new Guards(named.settings(), List.of(S2), named.segments());

    assertThat(guards.of(named.segments().all().get(0))).isEmpty();
    assertThat(guards.namedInVain(named.segments().all().get(0))).containsExactly("S1");
    assertThat(weakenings(named, named.withStations(List.of(S2))))
        .anyMatch(text -> text.startsWith("Segments that name a station that is withdrawn"));
    assertThat(weakenings(railway, withFirst(null, List.of("S2"))))
        .contains(
            "Guarded by S2 in place of S1: A – B (a~b).",
            "Segments that name a station that lies over 15 km away: A – B (a~b).");
  }

  @Test
  void aWaysideStationThatGuardsNothingIsNamedWithTheLikelyCause() {
    Segment alpine =
        new Segment(
            "x", "x", "x", List.of(new Position(47, 8), new Position(47.1, 8)), null, List.of());
    RailwayConfiguration swiss = railway.withSegments(List.of(first, second, alpine));

    assertThat(
            weakenings(
                swiss,
                swiss.withStations(
                    List.of(S1, S2, Station.of("N", new Position(8, 47), S1.role())))))
        .singleElement()
        .asString()
        .contains("swapped: N.");
    assertThat(
            weakenings(
                railway,
                railway.withStations(
                    List.of(S1, S2, Station.of("N", new Position(38, 14), S1.role())))))
        .singleElement()
        .asString()
        .contains("guard no segment", "N.");
    assertThat(
            weakenings(
                railway,
                railway.withStations(
                    List.of(S1, S2, Station.of("N", new Position(38, 14), Station.Role.REMOTE)))))
        .isEmpty();
  }

  @Test
  void firmerGroundUnderASegmentWeakensAndSofterDoesNot() {
    RailwayConfiguration soft =
        railway.withSites(
            new SiteAmplification(List.of(new SiteAmplification.Surveyed(SOUTH, 2)), Map.of()));

    assertThat(weakenings(railway, soft)).isEmpty();
    assertThat(weakenings(soft, railway))
        .singleElement()
        .asString()
        .contains("firmer")
        .endsWith("(a~b).");
  }

  @Test
  void aSmallerScaleReadsLessShaking() {
    RailwayConfiguration scaled =
        railway.withStations(
            List.of(new Station("S1", "S1", S1.position(), S1.role(), null, 0.001, null), S2));

    assertThat(weakenings(railway, scaled)).isEmpty();
    assertThat(weakenings(scaled, railway))
        .singleElement()
        .asString()
        .contains("less shaking", "S1");
  }

  @Test
  void trackThatIsRemovedCutShortOrMistypedIsNamed() {
    assertThat(weakenings(railway, railway.withSegments(List.of(first))))
        .contains("Removed, so that no earthquake stops them: B – C (b~c).");
    assertThat(weakenings(railway, withFirstPath(SOUTH.moved(0, 5))))
        .containsExactly("Part of their track is left in no segment: A – B (a~b).");
    assertThat(weakenings(railway, withFirstPath(new Position(38, 14))))
        .anyMatch(text -> text.contains("leaps"));
  }

  @Test
  void aTrainThatStopsCountingIsNamedButOneThatMovesALittleIsNot() {
    Timetable later = line().trip("local", "a 06:05", "b 06:15", "c 06:25").timetable();
    Timetable evening = line().trip("local", "a 18:00", "b 18:10", "c 18:20").timetable();

    assertThat(weakenings(railway, railway.withTimetable(later))).isEmpty();
    assertThat(weakenings(railway, railway.withTimetable(evening)))
        .singleElement()
        .asString()
        .contains("first local, at 2026-03-10 06:00 JST", "a~b", "b~c");
  }

  @Test
  void aNoServicePeriodAndTheRemovalOfAnExtraTrainWeakenButTheirOppositesDoNot() {
    Instant june = Instant.parse("2026-06-01T00:00:00+09:00");
    RailwayConfiguration closed =
        railway.withNoService(
            List.of(new NoService("n", june, june.plusSeconds(86_400), List.of("b~c"), "")));
    RailwayConfiguration extra =
        railway.withExtraTrains(
            List.of(new ExtraTrain("e", "Works", "a", "b", june, june.plusSeconds(900))));

    assertThat(weakenings(railway, closed))
        .hasSize(2)
        .allMatch(text -> text.contains("2026-06-01") && text.endsWith("in: B – C (b~c)."));
    assertThat(weakenings(extra, railway))
        .containsExactly("These extra trains no longer count: Works.");
    assertThat(weakenings(closed, railway)).isEmpty();
    assertThat(weakenings(railway, extra)).isEmpty();
  }

  @Test
  void withdrawingTheLastHypocentreOfAPlaceLetsTheHistoryRuleCancel() {
    List<Hypocentre> offshore =
        IntStream.range(0, 120)
            .mapToObj(i -> new Hypocentre(NOW.minusSeconds(60L * i), 38, 142, 10.0, 4.0))
            .toList();
    RailwayConfiguration quiet = railway.withHistory(History.of(offshore));
    RailwayConfiguration shaken =
        railway.withHistory(
            History.of(
                Stream.concat(
                        offshore.stream(), Stream.of(new Hypocentre(NOW, 38.2, 140, 10.0, 6.0)))
                    .toList()));

    assertThat(weakenings(shaken, quiet))
        .hasSize(2)
        .allMatch(text -> text.contains("history rule"));
    assertThat(weakenings(quiet, shaken)).isEmpty();
    assertThat(weakenings(quiet, railway.withHistory(History.of(offshore.subList(1, 120)))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "release.policy,published,true,false",
    "release.wait_s,5,true,false",
    "stop.unprotected_s,60,false,true",
    "timetable.late_margin_min,60,false,true",
    "inspection.full_line_kine,30,true,false",
    "timetable.updates_url,https://feeds.example/trips?key=secret,true,false",
    "waves.crust_km,40,true,true",
    "timetable.warning_days,30,false,false"
  })
  void aSettingWeakensInItsOwnDirection(String key, String value, boolean there, boolean back) {
    RailwayConfiguration changed = railway.withSettings(Settings.defaults().with(key, value));

    assertThat(weakenings(railway, changed))
        .hasSize(there ? 1 : 0)
        .allMatch(text -> text.contains(key) && !text.contains("secret"));
    assertThat(weakenings(changed, railway)).hasSize(back ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "inspection.spot_check_kine,19,cannot be above",
    "inspection.full_line_kine,11,cannot be above",
    "timetable.updates_url,not a url,http",
    "timetable.updates_url,file:///etc/trips,http"
  })
  void settingsThatCannotBeAreRefusedButBlockNoOtherChange(String key, String value, String cause) {
    Settings settings = Settings.defaults().with(key, value);

    assertThatThrownBy(() -> SettingRules.check("form", settings, Set.of(key)))
        .hasMessageContainingAll(key, cause);
    SettingRules.check("form", settings, Set.of("release.wait_s"));
  }

  private RailwayConfiguration withFirst(Double limitGal, List<String> wayside) {
    return railway.withSegments(
        List.of(
            new Segment(first.id(), first.name(), first.line(), first.path(), limitGal, wayside),
            second));
  }

  private RailwayConfiguration withFirstPath(Position start) {
    return railway.withSegments(
        List.of(
            new Segment(
                first.id(),
                first.name(),
                first.line(),
                List.of(start, second.path().get(0)),
                null,
                List.of()),
            second));
  }

  private static List<String> weakenings(RailwayConfiguration before, RailwayConfiguration after) {
    return ProtectionChange.between(before, after, NOW).weakenings().stream()
        .map(Phrase::toString)
        .toList();
  }

  private static Feed line() {
    return Feed.line(SOUTH, "a", "b", "c");
  }
}
