package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.on;
import static org.quakebrake.formats.timetable.Day.outlook;
import static org.quakebrake.formats.timetable.Day.trains;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.core.timetable.Corridor;
import org.quakebrake.core.timetable.DayDiagram;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.NoService;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Timetable;
import org.quakebrake.core.timetable.TimetableRules;
import org.quakebrake.core.timetable.Traffic;

/** Extra trains and no-service periods. */
class AmendmentsTest {
  private final Timetable timetable = withAStoppingTrain().timetable();
  private final Schedule schedule =
      timetable.traffic(new Segments(timetable.segments()), Settings.defaults());
  private final ExtraTrain works =
      new ExtraTrain("w", "Works train", "d", "b", at("02:00"), at("03:00"));

  @Test
  void anExtraTrainOccupiesTheSegmentsOnItsWay() {
    Traffic traffic = schedule.amended(List.of(works), List.of());

    assertThat(trains(traffic, at("02:45"))).containsExactly("w b~c");
    assertThat(outlook(traffic, "b~c", at("03:20"))).isInstanceOf(Outlook.Busy.class);
    assertThat(outlook(traffic, "a~b", at("02:45"))).isEqualTo(new Outlook.Clear(at("06:00")));
  }

  @Test
  void anExtraTrainThatANewTimetableHasNoTrackForMayBeAnywhere() {
    ExtraTrain lost = new ExtraTrain("w", "Works train", "gone", "b", at("02:00"), at("03:00"));

    assertThat(outlook(schedule.amended(List.of(lost), List.of()), "c~d", at("02:30")))
        .isInstanceOf(Outlook.Unknown.class);
    assertThatThrownBy(() -> TimetableRules.check(lost, timetable, at("00:00")))
        .hasMessage("Works train: the timetable has no track from 'gone' to 'b'");
  }

  @Test
  void aNoServicePeriodTakesAwayTheTimetabledTrainsOfItsSegmentsButNoExtraOne() {
    Traffic traffic =
        schedule.amended(
            List.of(works),
            List.of(new NoService("n", at("00:00"), at("12:00"), List.of("b~c"), "")));

    assertThat(outlook(traffic, "b~c", at("06:15")))
        .isEqualTo(new Outlook.Clear(on("2026-03-11", "06:10")));
    assertThat(trains(traffic, at("06:15"))).isEmpty();
    assertThat(outlook(traffic, "a~b", at("06:05"))).isInstanceOf(Outlook.Busy.class);
    assertThat(outlook(traffic, "b~c", at("02:45"))).isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void aTrainDueBeforeANoServicePeriodMayRunLateIntoIt() {
    Traffic traffic =
        schedule.amended(
            List.of(), List.of(new NoService("n", at("06:15"), at("12:00"), List.of(), "")));

    assertThat(outlook(traffic, "a~b", at("06:30"))).isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void anAmendmentThatCannotBeIsRefused() {
    Segments segments = new Segments(timetable.segments());
    ExtraTrain rocket = new ExtraTrain("r", "Rocket", "a", "d", at("02:00"), at("02:01"));
    NoService night = new NoService("n", at("01:00"), at("04:00"), List.of("x~y"), "");

    assertThatThrownBy(() -> TimetableRules.check(rocket, timetable, at("00:00")))
        .hasMessageContaining("60 km in 1 min");
    assertThatThrownBy(() -> TimetableRules.check(works, timetable, at("03:01")))
        .hasMessageContaining("ended already");
    assertThatThrownBy(() -> TimetableRules.check(night, segments, at("04:01")))
        .hasMessageContaining("ended already");
    assertThatThrownBy(() -> TimetableRules.check(night, segments, at("00:00")))
        .hasMessageContaining("no segment 'x~y'");
  }

  @ParameterizedTest
  @CsvSource({
    "05:00,07:00,b~c",
    "05:00,07:00,",
    "06:09,07:00,",
    "05:00,06:25,",
    "06:15,06:20,b~c",
    "05:00,07:00,a~b c~d"
  })
  void theDiagramHasATrainInASegmentExactlyWhereTheRuleHas(String from, String to, String closed) {
    List<String> ids = closed == null ? List.of() : List.of(closed.split(" "));
    Schedule amended =
        schedule.amended(List.of(), List.of(new NoService("n", at(from), at(to), ids, "")));

    DayDiagram diagram =
        amended.diagram(timetable.corridors().get(0), LocalDate.of(2026, 3, 10), at("00:00"));

    for (int place = 0; place < 3; place++) {
      String segment = timetable.segments().get(place).id();
      double middleKm = 20 * place + 10;
      boolean drawn =
          diagram.trains().stream()
              .map(Corridor.Stroke::points)
              .anyMatch(
                  points ->
                      points.get(0).km() < middleKm
                          && points.get(points.size() - 1).km() > middleKm);
      assertThat(drawn)
          .as(segment)
          .isEqualTo(
              amended.outlook(segment, at("05:00"), at("08:00"), at("00:00"))
                  instanceof Outlook.Busy);
      assertThat(
              diagram.closures().stream()
                  .anyMatch(area -> area.fromKm() < middleKm && area.toKm() > middleKm))
          .as("shading of %s", segment)
          .isEqualTo(ids.isEmpty() || ids.contains(segment));
    }
    assertThat(diagram.doubts()).isEmpty();
  }

  @Test
  void theDiagramMarksADayOfWhichTheTimetableCannotSay() {
    DayDiagram diagram =
        schedule.diagram(timetable.corridors().get(0), LocalDate.of(2019, 3, 10), at("00:00"));

    assertThat(diagram.doubts())
        .hasSize(3)
        .allMatch(area -> Duration.between(area.from(), area.to()).toHours() == 24);
  }

  @Test
  void theDiagramDrawsEachTrainAlongTheCorridor() {
    Corridor corridor = timetable.corridors().get(0);

    List<Corridor.Stroke> strokes =
        schedule
            .amended(List.of(works), List.of())
            .diagram(corridor, LocalDate.of(2026, 3, 10), at("00:00"))
            .trains();

    assertThat(corridor.stations())
        .extracting(Corridor.Mark::name, mark -> Math.round(mark.km()))
        .containsExactly(tuple("A", 0L), tuple("B", 20L), tuple("C", 40L), tuple("D", 60L));
    assertThat(strokes)
        .extracting(Corridor.Stroke::trip, Corridor.Stroke::extra)
        .containsExactly(tuple("local", false), tuple("w", true));
    assertThat(strokes.get(0).points())
        .extracting(Corridor.Point::time)
        .containsExactly(
            at("06:00"), at("06:10"), at("06:12"), at("06:22"), at("06:24"), at("06:34"));
    assertThat(strokes.get(1).points())
        .extracting(point -> Math.round(point.km()))
        .containsExactly(60L, 40L, 20L);
  }
}
