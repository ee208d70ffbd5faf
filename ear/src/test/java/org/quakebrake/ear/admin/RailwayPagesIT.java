package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.synthetic.Ground;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Stomp;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.stream.FrameJson;

/** An administrator keeps the stations, segments and hypocentres. */
class RailwayPagesIT extends AdminPageFixture {
  @Test
  void aStationListIsStoredOnlyOnceItsPreviewIsConfirmed() throws IOException {
    String id = "UP" + unique;
    Path list =
        Files.writeString(
            folder.resolve("観測点.csv"),
            "id;name;latitude;longitude;role\n" + id + ";金華山の観測点;5,5;-140,25;remote\n",
            Charset.forName("Shift_JIS"));

    desk.open("imports")
        .upload("stations:file", list)
        .expect("preview", "Stations in the file: 1")
        .expect("preview", id);
    desk.press("preview:discard");
    assertThat(stored("stations", id, "name")).isEmpty();

    desk.upload("stations:file", list)
        .expect("preview", id)
        .press("preview:confirm")
        .expectDone("観測点.csv is imported: 1 added");
    assertThat(stored("stations", id, "name")).contains("金華山の観測点");
    desk.open("audit").expect("list:rows", "Stations imported");
  }

  @Test
  void aDamagedListIsNamedWithItsLineAndNothingOfItIsStored() throws IOException {
    String id = "HALF" + unique;

    desk.open("imports")
        .upload(
            "stations:file",
            file(
                "half.csv",
                "id,name,latitude,longitude,role\n"
                    + id
                    + ",Good,5,-141,remote\nB,Bad,north,-141,remote\n"))
        .expectRefusal("half.csv, line 3");

    assertThat(desk.browser().all(AdminBrowser.id("preview:confirm")))
        .as("an offer to import it")
        .noneMatch(WebElement::isDisplayed);

    assertThat(stored("stations", id, "id")).isEmpty();
  }

  @Test
  void anUnknownSenderIsAddedAsAStationMaintainedAndWithdrawn() {
    String id = "NEW" + unique;
    String name = "<script>alert(1)</script>";
    Station sender = Station.of(id, new Position(6, -142), Station.Role.REMOTE);
    try (Stomp gateway = new Stomp(server.connection(), server.accounts().station())) {
      gateway.send(
          "quakebrake.frames",
          FrameJson.write(new Ground(1).frame(sender, Instant.now(), 1)),
          "JMSXGroupID:" + id);
    }
    desk.browser()
        .until(
            "the unknown station",
            () -> server.api().getText("/api/v1/stations/unknown").contains(id));

    desk.open("stations")
        .pressInRow(id, "add")
        .fill("editor:name", name)
        .fill("editor:latitude", "96")
        .fill("editor:longitude", "－１４２");
    desk.press("editor:save").expectRefusal("“96” is not a number from -90 to 90");
    desk.fill("editor:latitude", "0")
        .fill("editor:longitude", "０")
        .press("editor:save")
        .expectRefusal("is at 0, 0");
    desk.fill("editor:latitude", "6")
        .fill("editor:longitude", "－１４２")
        .click("label[for='editor:role:1']")
        .press("editor:save")
        .expectDone(id + " is saved")
        .search(id)
        .expect("list:rows", name);
    assertThat(stored("stations", id, "longitude")).contains("-142.0");

    desk.pressInRow(id, "maintain")
        .fill("maintenance:hours", "2")
        .press("maintenance:begin")
        .accept("they stop no train")
        .expect("list:rows", "Until");
    assertThat(stored("stations", id, "maintenance_until").map(Instant::parse).orElseThrow())
        .isBetween(
            Instant.now().plus(Duration.ofMinutes(110)), Instant.now().plus(Duration.ofHours(2)));
    desk.pressInRow(id, "resume").expectDone("back in service");
    assertThat(stored("stations", id, "maintenance_until")).contains("null");

    desk.pressInRow(id, "withdraw").accept("their frames are ignored").expectDone("withdrawn");
    assertThat(stored("stations", id, "id")).isEmpty();
  }

  @Test
  void aSegmentIsAddedAndCorrectedAndCannotBeWithdrawnWhileItStands() {
    Site site = Site.at("<b>seg" + unique, 7, -130);
    desk.open("segments")
        .press("list:add")
        .fill("editor:id", site.id())
        .fill("editor:line", "Desk line");
    desk.fill("editor:path", "7, -130\n7.1").press("editor:save").expectRefusal("Path, line 2");
    desk.fill("editor:path", "7, -130").press("editor:save").expectRefusal("two different points");
    desk.fill("editor:path", "7, -130\n7.1 -130")
        .press("editor:save")
        .search(site.id())
        .expect("list:rows", "11.1");

    desk.pressInRow(site.id(), "edit")
        .fill("editor:wayside", "MISSPELT")
        .press("editor:save")
        .expectRefusal("no station with the id “MISSPELT”");
    desk.fill("editor:wayside", "")
        .fill("editor:limitGal", "８０")
        .press("editor:save")
        .accept("rises from 40 to 80 gal");
    assertThat(stored("segments", site.id(), "limit_gal")).contains("80.0");

    try (TrainControlClient trainControl = new TrainControlClient(server)) {
      site.stopByHand(server);
      desk.pressInRow(site.id(), "withdraw").expectRefusal("a stopped segment cannot be removed");

      site.releaseByHand(server);
      trainControl.awaitRelease(site.id());
    }
    desk.pressInRow(site.id(), "withdraw").accept(site.id()).expectDone("withdrawn");
    desk.browser().until("the segment to go", () -> stored("segments", site.id(), "id").isEmpty());
  }

  @Test
  void aStaleEditKeepsWhatWasTypedAndWhatAColleagueSet() {
    Site site = Site.at("stale" + unique, 17, -130).addTo(server);
    desk.open("segments")
        .search(site.id())
        .pressInRow(site.id(), "edit")
        .fill("editor:name", "Viaduct");
    String limited =
        new String(site.segmentFile(), StandardCharsets.UTF_8)
            .replace("\"line\":", "\"limit_gal\":20,\"line\":");
    server
        .api()
        .post(
            "/api/v1/imports/segments?add=true",
            "application/geo+json",
            limited.getBytes(StandardCharsets.UTF_8));

    desk.press("editor:save").expectRefusal("limit none → 20");

    assertThat(desk.value("editor:name")).isEqualTo("Viaduct");
    assertThat(desk.value("editor:limitGal")).isEqualTo("20");
    desk.press("editor:check").accept("No limit rises").expectDone("is saved");
    assertThat(stored("segments", site.id(), "name")).contains("Viaduct");
    assertThat(stored("segments", site.id(), "limit_gal")).contains("20.0");
  }

  @Test
  void withdrawingASegmentsOnlyGuardAsksFirstAndShowsUntilItIsRestored() {
    Site site = Site.at("guard" + unique, 27, -130).addTo(server);
    desk.open("segments")
        .search(site.id())
        .pressInRow(site.id(), "edit")
        .fill("editor:wayside", site.id())
        .press("editor:save")
        .expectDone("is saved");

    desk.open("stations")
        .search(site.id())
        .pressInRow(site.id(), "withdraw")
        .expect("effects", "Left with no wayside station in service: " + site.id());
    desk.browser().screenshot("admin-weakening");
    desk.press("effects:cancel");
    assertThat(stored("stations", site.id(), "id")).isPresent();

    desk.pressInRow(site.id(), "withdraw")
        .accept("This weakens protection")
        .expect("withdrawn", site.id());
    desk.open("segments")
        .search(site.id())
        .expect("list:rows", "None")
        .expect("list:rows", "Named, but withdrawn");
    desk.browser().screenshot("admin-unguarded");

    desk.open("stations")
        .pressInRow(site.id(), "restore")
        .press("editor:save")
        .expectDone("that gain a wayside station");
    desk.open("audit").search(site.id()).expect("list:rows", "Protection weakened");
  }

  @Test
  void aHypocentreIsAddedCorrectedAndWithdrawn() {
    Supplier<List<Double>> magnitudes =
        () ->
            server.list("/api/v1/history?latitude=8&longitude=-120&radius_km=10").stream()
                .map(past -> past.path("magnitude").asDouble())
                .toList();
    desk.open("hypocentres")
        .press("list:add")
        .fill("editor:time", "1951/02/03 04:05:06.7")
        .fill("editor:latitude", "8");
    desk.fill("editor:longitude", "-120")
        .fill("editor:magnitude", "5.1")
        .press("editor:save")
        .expectDone("saved");
    assertThat(magnitudes.get()).containsExactly(5.1);

    desk.fill("list:from", "1951-02-30")
        .press("list:find")
        .expectRefusal("“1951-02-30” is not a day");
    desk.fill("list:from", "１９５１／２／３").fill("list:to", "1951-02-03").press("list:find");
    desk.pressInRow("04:05:06", "edit")
        .fill("editor:magnitude", "6.2")
        .press("editor:save")
        .expect("list:rows", "6.2");
    assertThat(magnitudes.get()).containsExactly(6.2);

    desk.pressInRow("04:05:06", "withdraw")
        .accept("Withdraw the hypocentre")
        .expectDone("withdrawn");
    assertThat(magnitudes.get()).isEmpty();
  }
}
