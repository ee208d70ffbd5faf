package org.quakebrake.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.control.Status;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TaskSpreadsheetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+1",
        "-1",
        "@SUM(A1)",
        "＝１＋１",
        "007",
        "1-2",
        "1E5",
        "髙橋\n\"a\",<b>&😀",
        " x "
      })
  void whatACrewWritesIsATextCellWithExactlyThatText(String text) throws Exception {
    Map<String, Object> row = firstRow("en", text, 1);

    assertThat(row).containsEntry("Note", text).containsEntry("Inspected by", text);
  }

  @Test
  void textThatExcelWouldUnescapeOrCannotHoldLeavesTheFileSound() throws Exception {
    assertThat(firstRow("en", "a_x0041_\0\u0001b", 1)).containsEntry("Note", "a_x005F_x0041_b");
  }

  @Test
  void numbersAndTimesAreNumbersAndAnExerciseIsMarkedInEveryRow() throws Exception {
    assertThat(firstRow("ja", "", 1))
        .containsEntry("区間", "福島～白石蔵王")
        .containsEntry("構造物", "第一髙﨑高架橋")
        .containsEntry("起点キロ程", 270.0)
        .containsEntry("班", "福島保線班")
        .containsEntry("写真の枚数", 2.0)
        .containsEntry("実際・訓練", "訓練")
        .hasEntrySatisfying(
            "設定時刻",
            days -> assertThat(Math.round((Double) days % 1 * 24 * 60)).isEqualTo(12 * 60 + 2));
    assertThat(firstRow("ja", "", 2)).containsEntry("出来事", "割当").containsEntry("実際・訓練", "訓練");
  }

  /** By heading. The sheet must hold no formula. */
  private Map<String, Object> firstRow(String language, String text, int sheet) throws Exception {
    Path file = folder.resolve("tasks.xlsx");
    Files.write(
        file,
        new TaskSpreadsheet(
                MadeUpIncident.words(language),
                MadeUpIncident.SEGMENTS,
                MadeUpIncident.ASSETS,
                Status.EXERCISE)
            .write(List.of(MadeUpIncident.task(text, text))));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      NodeList texts = part(zip, "xl/sharedStrings.xml").getElementsByTagName("t");
      Document cells = part(zip, "xl/worksheets/sheet" + sheet + ".xml");
      assertThat(cells.getElementsByTagName("f").getLength()).isZero();
      Map<String, Object> byPlace = new HashMap<>();
      NodeList values = cells.getElementsByTagName("v");
      for (int i = 0; i < values.getLength(); i++) {
        Element cell = (Element) values.item(i).getParentNode();
        String value = values.item(i).getTextContent();
        byPlace.put(
            cell.getAttribute("r"),
            cell.getAttribute("t").equals("s")
                ? texts.item(Integer.parseInt(value)).getTextContent()
                : (Object) Double.valueOf(value));
      }
      Map<String, Object> row = new HashMap<>();
      for (char column = 'A'; byPlace.containsKey(column + "1"); column++) {
        row.put((String) byPlace.get(column + "1"), byPlace.get(column + "2"));
      }
      return row;
    }
  }

  private static Document part(ZipFile zip, String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(zip.getInputStream(zip.getEntry(name)));
  }
}
