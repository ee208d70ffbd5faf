package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Column NAME = Column.required("name");
  private static final Column DEPTH = Column.required("depth_km", "depth");
  private static final Column WHEN = Column.optional("when");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,depth_km\nA b,12.5\nC,7",
        "\uFEFFNAME , Depth (km)\r\n\r\n A\u00A0b , 12.5 \r\n,\r\nC,7\r\n,\r\n",
        "depth;extra;name\r12,5;x;A b\r7;;C\r",
        "Survey, 2026\t\n\t\nname\tdepth\t\nA b\t１２．５\t\nC\t7e0\t\n",
        "sep=,\n\"name\",\"depth\"\n\"A b\",\"12,5\"\n\"C\",\"7\"\n",
        "```csv\nname|depth\nA b|12.5\nC|7\n```\n"
      })
  void aTableAsSpreadsheetsSaveItReadsLikeTheCleanOne(String text) {
    assertThat(table(text).rows())
        .extracting(row -> row.text(NAME), row -> row.number(DEPTH))
        .containsExactly(tuple("A b", 12.5), tuple("C", 7.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    "Bandai, "Kita""|Bandai, "Kita"
    "Bandai, ""Kita"" 1"|Bandai, "Kita" 1
    ""Kita" Bandai"|"Kita" Bandai
    "The "A", north"|The "A", north
    "Kita" Bandai|"Kita" Bandai
    Bandai "Kita"|Bandai "Kita"
    "5" gauge"|5" gauge
    "Gauge 5""|Gauge 5"
    "Kita|"Kita
    "The \\"A\\" line"|The "A" line
    """)
  void quotationMarksWithinACellStayWhetherOrNotTheyAreDoubled(String cell, String name) {
    assertThat(table("name,depth\n" + cell + ",1\n" + cell + ",2\n\"two\nlines\",3").rows())
        .extracting(row -> row.text(NAME), row -> row.number(DEPTH))
        .containsExactly(tuple(name, 1.0), tuple(name, 2.0), tuple("two\nlines", 3.0));
  }

  @Test
  void aCommaBeforeThreeDigitsIsSettledByTheOtherNumbersOrRefused() {
    assertThat(firstDepth("name;depth\nA;37,398")).isEqualTo(37.398);
    assertThat(firstDepth("name,depth\nA,\"37,398\"\nB,\"1,5\"")).isEqualTo(37.398);
    assertThat(firstDepth("name,depth\nA,\"37,398\"\nB,\"1,234.5\"")).isEqualTo(37398);
    assertThatThrownBy(() -> firstDepth("name,depth\nA,\"37,398\""))
        .hasMessageContaining("ambiguous");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "Infinity", "1e999", "n/a", "#DIV/0!", "12 km", "0x10", "1d", "1.2.3", "-"})
  void aCellThatIsNoNumberIsRefusedWithItsPlace(String cell) {
    assertThatThrownBy(() -> firstDepth("Title\n\nname,Depth\n\nA," + cell))
        .hasMessage("a.csv, line 5, column Depth: '" + cell + "' is not a number");
  }

  @Test
  void shortDecimalsAreReadExactlyAsJavaReadsThem() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      String text = random.nextInt(-99_999, 99_999) + "." + random.nextInt(1_000_000_000);
      assertThat(Numbers.plainOrNan(text)).isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-14T09:30:00Z", "2024-03-14 18:30", "2024/3/14 18:30:00.0", "2024年3月14日 18:30",
            "14.03.2024 18:30",
        "14/03/2024 18:30", "3/14/2024 6:30 PM", "14 Mar 2024 09:30 UTC",
            "March 14, 2024 10:30+01:00", "45365.7708333333"
      })
  void datesInUsualSpellingsAreTheSameMoment(String cell) {
    Row row = table("name;depth;when\nA;1;" + cell).iterator().next();

    assertThat(row.time(WHEN, ZoneId.of("Asia/Tokyo"))).isEqualTo("2024-03-14T09:30:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"20240314", "20240314.0", "20,240,314", "20.240.314", "20 240 314"})
  void aDateOfEightDigitsSurvivesBeingTakenForANumber(String cell) {
    assertThat(table("name;depth;when\nA;1;" + cell).iterator().next().date(WHEN))
        .isEqualTo("2024-03-14");
  }

  @Test
  void dayAndMonthAreSettledByTheOtherDatesOrRefused() {
    String ambiguous = "name,depth,when\nA,1,01/02/2024\n";

    assertThat(table(ambiguous + "B,1,25/02/2024").iterator().next().date(WHEN))
        .isEqualTo("2024-02-01");
    assertThat(table(ambiguous + "B,1,02/25/2024").iterator().next().date(WHEN))
        .isEqualTo("2024-01-02");
    assertThatThrownBy(() -> table(ambiguous).iterator().next().date(WHEN))
        .hasMessageContaining("ambiguous");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|the file is empty",
        "a,b|no header row names the columns name, depth_km",
        "name,height|line 1: the header has no column depth_km",
        "name,depth,Depth|the column depth_km twice",
        "name,depth\\nA,1\\n\"B,2|line 3: a quotation mark is never closed",
        "name,depth\\nA,12,5|line 2: the row has more cells than the header"
      })
  void aBrokenTableIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> table(text.replace("\\n", "\n")).forEach(Row::checkWidth))
        .hasMessageContaining(cause);
  }

  @Test
  void exportedTextNeverBecomesAFormulaAndNumbersStayNumbers() {
    byte[] csv =
        new CsvWriter("name", "depth")
            .row("=1+1", -1.5)
            .row(" @A1", 1e-7)
            .row("-郡山, \"x\"", null)
            .bytes();

    assertThat(new String(csv, StandardCharsets.UTF_8))
        .isEqualTo("\uFEFFname,depth\r\n'=1+1,-1.5\r\n' @A1,0.0000001\r\n\"'-郡山, \"\"x\"\"\",\r\n");
  }

  private static Table table(String text) {
    return Table.read("a.csv", text.getBytes(StandardCharsets.UTF_8), NAME, DEPTH, WHEN);
  }

  private static double firstDepth(String text) {
    return table(text).iterator().next().number(DEPTH);
  }
}
