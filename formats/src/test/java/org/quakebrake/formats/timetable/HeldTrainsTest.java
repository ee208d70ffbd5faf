package org.quakebrake.formats.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.formats.timetable.Day.at;
import static org.quakebrake.formats.timetable.Day.on;
import static org.quakebrake.formats.timetable.Day.outlook;
import static org.quakebrake.formats.timetable.Day.trains;
import static org.quakebrake.formats.timetable.Day.withAStoppingTrain;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.timetable.ExtraTrain;
import org.quakebrake.core.timetable.Outlook;
import org.quakebrake.core.timetable.Schedule;
import org.quakebrake.core.timetable.Standstill;
import org.quakebrake.core.timetable.StandstillLog;
import org.quakebrake.core.timetable.Traffic;
import org.quakebrake.core.timetable.Train;

/** What stops do to the trains. */
class HeldTrainsTest {
  private final Schedule schedule = withAStoppingTrain().traffic();

  private Traffic stopped(String segment, String from, String until) {
    return schedule.heldBy(
        List.of(new Standstill(segment, at(from), until == null ? null : at(until))));
  }

  @Test
  void aTrainStaysWhereTheStopFoundItForAsLongAsTheStopStands() {
    Traffic traffic = stopped("a~b", "06:05", null);
    Train caught = schedule.trainsAt(at("06:05")).get(0);

    assertThat(traffic.trainsAt(at("06:05"))).containsExactly(caught);
    for (Instant later :
        List.of(at("06:06"), at("06:15"), at("23:00"), on("2026-04-20", "03:00"))) {
      assertThat(traffic.trainsAt(later))
          .containsExactly(new Train("local", caught.name(), "a~b", caught.position(), 0));
    }
  }

  @Test
  void aTrainWaitsShortOfAStoppedSegment() {
    Traffic traffic = stopped("b~c", "06:01", null);

    assertThat(traffic.trainsAt(at("06:05"))).isEqualTo(schedule.trainsAt(at("06:05")));
    assertThat(trains(traffic, at("06:30"))).containsExactly("local a~b");
    assertThat(traffic.trainsAt(at("06:30")).get(0).speedKmH()).isZero();
  }

  @Test
  void aTrainDoesNotSetOutIntoAStoppedSegment() {
    assertThat(trains(stopped("a~b", "05:00", null), at("06:15"))).isEmpty();
    assertThat(trains(stopped("a~b", "05:00", "07:00"), at("07:15"))).containsExactly("local b~c");
  }

  @Test
  void aStopBehindATrainDoesNotHoldIt() {
    assertThat(stopped("a~b", "06:11", null).trainsAt(at("06:30")))
        .isEqualTo(schedule.trainsAt(at("06:30")));
  }

  @Test
  void aReleasedTrainRunsOnLateByTheTimeThatItStood() {
    Traffic traffic = stopped("a~b", "06:05", "08:05");

    assertThat(traffic.trainsAt(at("08:30"))).isEqualTo(schedule.trainsAt(at("06:30")));
    assertThat(traffic.trainsAt(at("08:35"))).isEmpty();
    assertThat(outlook(traffic, "c~d", at("08:30"))).isInstanceOf(Outlook.Busy.class);
    assertThat(outlook(traffic, "c~d", at("12:00"))).isInstanceOf(Outlook.Clear.class);
  }

  @Test
  void aHeldTrainIsDueInEverySegmentAheadOfIt() {
    for (String segment : List.of("a~b", "b~c", "c~d")) {
      assertThat(outlook(schedule, segment, at("12:00"))).isInstanceOf(Outlook.Clear.class);
      assertThat(outlook(stopped("a~b", "06:05", null), segment, at("12:00")))
          .isInstanceOf(Outlook.Busy.class);
    }
  }

  @Test
  void aTrainThatMayHaveBeenLateMayHaveBeenCaught() {
    assertThat(outlook(stopped("a~b", "06:15", null), "c~d", at("12:00")))
        .isInstanceOf(Outlook.Busy.class);
    assertThat(outlook(stopped("a~b", "10:00", null), "c~d", at("12:00")))
        .isInstanceOf(Outlook.Clear.class);
  }

  @Test
  void anExtraTrainIsHeldToo() {
    Traffic traffic =
        schedule
            .amended(
                List.of(new ExtraTrain("w", "Works", "d", "b", at("02:00"), at("03:00"))),
                List.of())
            .heldBy(List.of(new Standstill("c~d", at("02:10"), null)));

    assertThat(trains(traffic, at("04:30"))).containsExactly("w c~d");
    assertThat(outlook(traffic, "b~c", at("04:30"))).isInstanceOf(Outlook.Busy.class);
  }

  @Test
  void underAnyStopsNoTrainMovesInOrIntoAStoppedSegmentOrJumps() {
    Schedule bothWays = withAStoppingTrain().trip("express", "d 06:03", "a 06:23").traffic();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<Standstill> stops = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        Instant from = at("05:55:03").plusSeconds(10L * random.nextInt(300));
        stops.add(
            new Standstill(
                List.of("a~b", "b~c", "c~d").get(random.nextInt(3)),
                from,
                from.plusSeconds(10L * random.nextInt(120))));
      }
      Traffic traffic = bothWays.heldBy(stops);
      for (Instant time = at("06:00:03"); time.isBefore(at("07:30")); time = time.plusSeconds(10)) {
        checkStep(traffic, stops, time, seed);
      }
    }
  }

  private static void checkStep(Traffic traffic, List<Standstill> stops, Instant time, int seed) {
    List<String> stopped =
        stops.stream()
            .filter(stop -> !stop.from().isAfter(time) && stop.until().isAfter(time))
            .map(Standstill::segment)
            .toList();
    for (Train before : traffic.trainsAt(time)) {
      for (Train after : traffic.trainsAt(time.plusSeconds(10))) {
        if (after.trip().equals(before.trip())) {
          assertThat(before.position().distanceKm(after.position()))
              .as("seed %d: %s, then %s, at %s", seed, before, after, time)
              .isLessThan(
                  stopped.contains(before.segment()) || stopped.contains(after.segment())
                      ? 1e-6
                      : 0.6);
        }
      }
    }
  }

  @Test
  void theLogKeepsAStopsFirstTimeAndForgetsItHalfADayAfterItsRelease() {
    StandstillLog log = new StandstillLog();
    log.stopped("a~b", at("06:00"));
    log.stopped("a~b", at("06:01"));
    log.stopped("b~c", at("06:02"));
    log.releasedAllBut(Set.of("b~c"), at("07:00"));

    assertThat(log.all())
        .containsExactly(
            new Standstill("a~b", at("06:00"), at("07:00")),
            new Standstill("b~c", at("06:02"), null));
    log.releasedAllBut(Set.of("b~c"), at("19:01"));
    assertThat(log.all()).containsExactly(new Standstill("b~c", at("06:02"), null));
  }
}
