package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.geo.Position;
import org.quakebrake.formats.testing.Feed;

class TimetablePageIT extends AdminPageFixture {
  private static final Position START = new Position(10, -160);

  @Test
  void aTimetableIsReplacedPutBackAndAmended() throws IOException {
    // In no time zone the day that the page opens with.
    LocalDate day = LocalDate.now().plusDays(3);
    server
        .api()
        .importFile(
            "timetable",
            "spring.zip",
            line("da", "db", "dc").trip("early", "da 06:00", "db 06:10", "dc 06:20").zip());
    Path summer =
        Files.write(
            folder.resolve("summer.zip"),
            line("da", "db").trip("late", "da 09:00", "db 09:10").zip());

    desk.open("imports")
        .upload("timetable:file", summer)
        .expect("preview", "Removed db~dc")
        .expect("preview", "first early")
        .press("preview:confirm")
        .expectDone("summer.zip is now the timetable");
    assertThat(trainsAt(day, "06:05")).isEmpty();

    desk.open("timetable")
        .press("editions:back")
        .accept("spring.zip")
        .expectDone("spring.zip is in force again");
    assertThat(trainsAt(day, "06:05")).hasSize(1);
    desk.fill("diagram:day", day.toString())
        .press("diagram:draw")
        .expect("diagram:drawing", "One train.");

    desk.press("extras:add")
        .fill("extra:name", "Special")
        .choose("extra:from", "DC")
        .choose("extra:to", "DA");
    desk.fill("extra:departs", "2098-02-30 07:00")
        .fill("extra:arrives", day + " 07:01")
        .press("extra:save")
        .expectRefusal("not a time that exists");
    desk.fill("extra:departs", day + " 07:00").press("extra:save").expectRefusal("40 km in 1 min");
    desk.fill("extra:arrives", day + " 07:30").press("extra:save").expectDone("Special is saved");
    desk.expect("diagram:drawing", "2 trains.");
    assertThat(trainsAt(day, "07:15")).hasSize(1);

    desk.press("closures:add")
        .fill("closure:from", day + " 06:50")
        .fill("closure:to", day + " 05:00")
        .press("closure:save");
    desk.expectRefusal("it must end after it begins")
        .fill("closure:from", day + " 05:00")
        .fill("closure:to", day + " 06:50");
    desk.fill("closure:note", "Track work")
        .press("closure:save")
        .accept("timetabled trains count as absent")
        .expect("diagram:drawing", "One train.");
    assertThat(trainsAt(day, "06:05")).isEmpty();

    desk.pressInRow("Track work", "remove")
        .accept("Remove this period?")
        .pressInRow("Special", "remove")
        .accept("no longer count")
        .expectDone("Special is removed");
    assertThat(trainsAt(day, "06:05")).hasSize(1);
    assertThat(trainsAt(day, "07:15")).isEmpty();
  }

  private static Feed line(String... stations) {
    return Feed.line(START, stations).calendar("20200101", "20991231");
  }

  private static List<String> trainsAt(LocalDate day, String time) {
    return server.list("/api/v1/timetable/trains?at=" + day + "T" + time + ":00%2B09:00").stream()
        .map(train -> train.path("segment").asText())
        .toList();
  }
}
