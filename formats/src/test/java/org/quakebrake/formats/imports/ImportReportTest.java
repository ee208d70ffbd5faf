package org.quakebrake.formats.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Json;

class ImportReportTest {
  @Test
  void notesTravelAsEnglishTexts() {
    Changes none = new Changes(0, 0, 0, 0, List.of());
    String english = "Rows that repeat another, left out: 2.";

    String json =
        Json.write(
            new ImportReport(
                ImportKind.HISTORY,
                "a",
                0,
                none,
                List.of(Phrase.of("catalogue.repeated", 2)),
                List.of(),
                List.of()));

    assertThat(json).contains("\"notes\":[\"" + english + "\"]");
    assertThat(Json.read("answer", json, ImportReport.class).notes())
        .containsExactly(Phrase.verbatim(english));
  }
}
