package org.quakebrake.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.timetable.Corridor;
import org.quakebrake.core.timetable.DayDiagram;

class DiagramTest {
  private static final ZonedDateTime MIDNIGHT =
      LocalDate.of(2026, 3, 10).atStartOfDay(ZoneId.of("Asia/Tokyo"));
  private static final List<Corridor.Mark> STATIONS =
      List.of(
          new Corridor.Mark("Tokyo", 0),
          new Corridor.Mark("Ueno", 3),
          new Corridor.Mark("Sendai", 320));

  @Test
  void theWholeDayRunsFromTheFirstTrainToTheLastAlsoPastMidnight() {
    Diagram diagram =
        new Diagram(
            STATIONS,
            new DayDiagram(List.of(train(6, 8), train(23.5, 25.5)), List.of(), List.of()),
            MIDNIGHT,
            Diagram.Hours.ALL);

    assertThat(diagram.getHours())
        .extracting(Diagram.Rule::label)
        .startsWith("06:00")
        .endsWith("01:00", "02:00");
    assertThat(diagram.getTrains().get(0).points()).isEqualTo("0.0,0.0 120.0,320.0");
  }

  @Test
  void aPartOfTheDayHasOnlyItsOwnTrainsAndItsShareOfAClosure() {
    DayDiagram.Area closure = new DayDiagram.Area(at(0), at(9), 3, 320, "");
    Diagram diagram =
        new Diagram(
            STATIONS,
            new DayDiagram(List.of(train(11, 13), train(14, 16)), List.of(closure), List.of()),
            MIDNIGHT,
            Diagram.Hours.MORNING);

    assertThat(diagram.getTrainCount()).isEqualTo(1);
    assertThat(diagram.getClosures())
        .containsExactly(new Diagram.Band(0, diagram.getWidth() / 2, 3, 317, ""));
  }

  @Test
  void aDayWithoutTrainsStillHasItsGridAndNoNamesOverlap() {
    Diagram diagram =
        new Diagram(
            STATIONS, new DayDiagram(List.of(), List.of(), List.of()), MIDNIGHT, Diagram.Hours.ALL);

    assertThat(diagram.getHours()).hasSize(25);
    assertThat(diagram.getStations())
        .extracting(Diagram.Rule::label)
        .containsExactly("Tokyo", "", "Sendai");
  }

  private static Corridor.Stroke train(double departsH, double arrivesH) {
    return new Corridor.Stroke(
        "at " + departsH,
        "Train",
        false,
        List.of(new Corridor.Point(at(departsH), 0), new Corridor.Point(at(arrivesH), 320)));
  }

  private static Instant at(double hours) {
    return MIDNIGHT.plusMinutes(Math.round(hours * 60)).toInstant();
  }
}
