package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.history.Catalogues;
import org.quakebrake.formats.station.StationList;
import org.quakebrake.formats.testing.SampleFiles;
import org.quakebrake.formats.warning.Telegrams;

class SafeXmlTest {
  private static final List<Consumer<byte[]>> READERS =
      List.of(
          xml -> SafeXml.document("a.xml", xml),
          xml -> SafeXml.stream("a.xml", xml),
          xml -> StationList.read("a.xml", xml),
          xml -> Catalogues.read("a.xml", xml),
          xml -> Telegrams.read("a.xml", xml));

  @Test
  void noReaderExpandsAnEntity(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "kept to itself");
    for (String entity : List.of("SYSTEM \"" + secret.toUri() + "\"", "\"kept to itself\"")) {
      String xml =
          SampleFiles.upright(1, "gal")
              .replace(
                  "<FDSNStationXML",
                  "<!DOCTYPE FDSNStationXML [<!ENTITY x " + entity + ">]><FDSNStationXML")
              .replace("Test site", "&x;");
      for (Consumer<byte[]> reader : READERS) {
        for (byte[] bytes : List.of(utf8(xml), xml.getBytes(StandardCharsets.UTF_16))) {
          assertThatThrownBy(() -> reader.accept(bytes))
              .isInstanceOf(BadInputException.class)
              .hasMessageNotContaining("kept to itself");
        }
      }
    }
  }

  @Test
  void aFileSavedInAnotherEncodingThanItDeclaresIsRead() {
    byte[] xml =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><a>郡山</a>".getBytes(StandardCharsets.UTF_16);

    assertThat(SafeXml.document("a.xml", xml).getDocumentElement().getTextContent())
        .isEqualTo("郡山");
  }

  @Test
  void brokenXmlIsRefusedWithItsLine() {
    assertThatThrownBy(() -> SafeXml.document("a.xml", utf8("<a>\n<b>\n</a>")))
        .hasMessageStartingWith("a.xml, line 3: ");
  }
}
