package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, Kōriyama 郡山",
    "UTF-16, Kōriyama 郡山",
    "x-UTF-16LE-BOM, 郡山",
    "UTF-16LE, Café",
    "UTF-16BE, Café",
    "windows-31j, 郡山",
    "windows-31j, JR東北新幹線 ｾﾝﾀﾞｲ",
    "windows-31j, 良耐表ザアザア",
    "windows-31j, ｺｵﾘﾔﾏ",
    "windows-31j, ﾐﾄ",
    "windows-31j, JRｾﾝﾀﾞｲ",
    "windows-31j, ｼﾛｲｼｻﾞｵｳ ｼﾝﾊﾅﾏｷ駅",
    "windows-1252, ESTAÇÃO",
    "windows-1252, ÉVRY 48°N",
    "windows-1252, Genève",
    "windows-1252, Zürich – Besançon",
    "windows-1252, Gare de l’Est",
    "ISO-8859-1, São João"
  })
  void usualEncodingsAreToldApart(String encoding, String name) {
    String text = "id,name\n1," + name + "\n";

    assertThat(Encodings.decode("a.csv", text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"GBK, 绘宽栏冻", "windows-1251, Москва", "EUC-KR, 서울역"})
  void anotherCodePageIsNamedRatherThanGuessed(String encoding, String name) {
    byte[] bytes = ("id,name\n1," + name + "\n").getBytes(Charset.forName(encoding));

    assertThatThrownBy(() -> Encodings.decode("a.csv", bytes))
        .hasMessageContainingAll("a.csv, line 2", "save it as UTF-8");
  }

  @Test
  void oneLatinByteDoesNotSpoilAUtf8File() {
    byte[] bytes = "郡山,Caf?,".getBytes(StandardCharsets.UTF_8);
    bytes[10] = (byte) 0xE9;

    assertThat(Encodings.decode("a.csv", bytes)).isEqualTo("郡山,Café,");
  }
}
