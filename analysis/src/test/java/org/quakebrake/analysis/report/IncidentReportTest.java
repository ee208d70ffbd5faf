package org.quakebrake.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.analysis.report.MadeUpIncident.task;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.Status;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.inspection.TaskAction;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.testing.SharedData;

class IncidentReportTest {
  private static final List<TaskRecord> TASKS = List.of(task("髙橋", "補修後に異常なし"));

  @Test
  void theEnglishReportTellsTheWholeIncidentWithItsJapaneseNames() throws IOException {
    String text = String.join(" ", pages(MadeUpIncident.of(Status.ACTUAL, TASKS), "en"));

    assertThat(text)
        .containsSubsequence(
            "Incident report: 2026-03-10 11:59:48 JST",
            "The incident was not over",
            "Trains in them: 1.",
            "To be walked, in all: 2.0 km",
            "Some segment stood for 120.0 minutes. The trains that were caught stood for 60.0 minutes",
            "M7.1 at 37.70°N 141.60°E, 55 km deep",
            "M5.9",
            "Timeline",
            "12:00:00.0 Stopped #1 Strong shaking predicted 福島～白石蔵王, 白石蔵王～仙台",
            "12:20:00.0 A further hold #2",
            "12:30:00.0 An inspection FAILED 髙橋",
            "13:30:00.0 Full speed 福島～白石蔵王",
            "Shaking by kilometre",
            "福島～白石蔵王 255.0–286.0 271.0–272.0 300 600 30.0 5.0 508 gal, FKS003",
            "やまびこ159号 福島～白石蔵王 275 8.5 240 60.0",
            "Acknowledged in 0.04 s",
            "Not acknowledged",
            "第一髙﨑高架橋",
            "福島保線班",
            "FAILED: 髙橋 (crew1). (Photographs: 2) 電柱が傾斜",
            "Who released what",
            "Released by sato, and approved by 鈴木",
            "70 km/h at km 255.0–286.0",
            "Minutes lost",
            "03-10 13:30:00 60.0 30.0",
            "Not yet 120.0 0.0",
            "All segments 180.0 30.0")
        .doesNotContain("EXERCISE");
  }

  @ParameterizedTest
  @CsvSource({
    "en, EXERCISE: these were not real orders, Minutes lost",
    "ja, 訓練：実際の指令ではありません, 支障時間"
  })
  void everyPageOfAnExerciseIsMarked(String language, String mark, String last) throws IOException {
    List<String> pages = pages(MadeUpIncident.of(Status.EXERCISE, TASKS), language);

    assertThat(pages).hasSizeGreaterThan(1).allSatisfy(page -> assertThat(page).contains(mark));
    assertThat(String.join("", pages)).contains(last).doesNotContain("[U+");
  }

  @Test
  void anyNoteIsPrintedWholeAndOnThePage() throws IOException {
    String odd = "\uD83D\uDE00 한 ก \0\t\u202E葛\uDB40\uDD00 \uD800 ) Tj ({0}) ｶﾞ ①";
    String note = odd + "\n" + "x".repeat(400) + "行\n".repeat(300) + "終わり";

    String text =
        String.join("", pages(MadeUpIncident.of(Status.ACTUAL, List.of(task(odd, note))), "ja"));

    assertThat(text.replace(" ", ""))
        .contains("[U+1F600][U+D55C][U+0E01]葛[U+D800])Tj({0})ｶﾞ①", "x".repeat(400), "終わり");
  }

  @Test
  void anAlertWithNoEstimateOnAServerWithNoRailwayHasAReportToo() throws IOException {
    Instant at = MadeUpIncident.START;
    Alert noise =
        new Alert(
            "n",
            at,
            at,
            Alert.State.CANCELLED,
            null,
            0,
            List.of(),
            null,
            List.of(),
            ReleaseReason.NOISE,
            null,
            null);
    Incident incident =
        new Incident(
            Status.ACTUAL,
            at,
            List.of(noise),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Segments.NONE,
            RailwayAssets.NONE,
            40);

    assertThat(pages(incident, "en").get(0))
        .contains("No segment was stopped.", "Not located", "Cancelled (Noise)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analysis/src/main/resources/org/quakebrake/analysis/report",
        "ejb/src/main/resources/org/quakebrake/ejb/notification"
      })
  void everyTextExistsInBothLanguagesWithTheSameArguments(String folder) throws IOException {
    Path place = SharedData.projectRoot().resolve(folder);

    assertThat(arguments(place.resolve("words_ja.properties")))
        .isNotEmpty()
        .isEqualTo(arguments(place.resolve("words.properties")));
  }

  @Test
  void everyReasonAndStateHasAName() {
    ReportWords words = MadeUpIncident.words("ja");
    Map.<String, Enum<?>[]>of(
            "stop", StopReason.values(),
            "release", ReleaseReason.values(),
            "alert", Alert.State.values(),
            "method", Measured.Inspection.values(),
            "task", InspectionTask.State.values(),
            "stranded", InspectionTask.Stranded.values(),
            "step", TaskAction.Kind.values())
        .forEach(
            (kind, codes) ->
                assertThat(codes)
                    .allSatisfy(
                        code -> assertThat(words.name(kind, code)).isNotEqualTo(code.name())));
  }

  private static Map<Object, Integer> arguments(Path file) throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(file)));
    Map<Object, Integer> counts = new HashMap<>();
    texts.forEach(
        (key, text) ->
            counts.put(key, new MessageFormat((String) text).getFormatsByArgumentIndex().length));
    return counts;
  }

  /** Each page's text on one line. All of it must lie within the margins, in an embedded font. */
  private static List<String> pages(Incident incident, String language) throws IOException {
    byte[] pdf = IncidentReport.pdf(incident, MadeUpIncident.words(language));
    assertThat(pdf.length).as("only a subset of the font is embedded").isLessThan(500_000);
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            assertThat(letter.getEndX()).isBetween(42f, 554f);
            assertThat(letter.getY()).isBetween(30f, 815f);
            super.processTextPosition(letter);
          }
        };
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        PDResources resources = document.getPage(page - 1).getResources();
        for (COSName font : resources.getFontNames()) {
          assertThat(resources.getFont(font).isEmbedded()).isTrue();
        }
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(document).replaceAll("\\s+", " "));
      }
    }
    return pages;
  }
}
