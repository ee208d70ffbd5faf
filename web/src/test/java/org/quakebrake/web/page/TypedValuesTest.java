package org.quakebrake.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.input.Text;

/** The console takes what people type, on any keyboard, and nothing that cannot be. */
class TypedValuesTest {
  @ParameterizedTest
  @CsvSource({"５．５,5.5", "－１４２,-142", "ー３。５,-3.5", "−7,-7", "'　40 ',40", "+1e2,100"})
  void aNumberIsReadInAnyWidth(String typed, double number) {
    assertThat(TypedNumber.parse(typed)).contains(number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "ＮａＮ", "Infinity", "-Infinity", "1e999", "5f", "0x1p3", "5,5", "-"})
  void whatIsNoFiniteNumberIsRefused(String typed) {
    assertThat(TypedNumber.parse(typed)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-29,2024-02-29,2024-03-01T00:00",
    "20240131,2024-01-31,2024-02-01T00:00",
    "２０２４／１／３１　１６：１０,2024-01-31 16:10,2024-01-31T16:11",
    "２０２４ー０１ー３１,2024-01-31,2024-02-01T00:00",
    "2024年1月31日6時5分,2024-01-31 06:05,2024-01-31T06:06",
    "2024-01-31 24:00,2024-02-01 00:00,2024-02-01T00:01",
    "2011-03-11T14:46:18.1,2011-03-11 14:46:18.1,2011-03-11T14:46:19.1"
  })
  void aDayOrATimeIsReadAsItIsUsuallyWritten(String typed, String spelt, LocalDateTime end) {
    TypedTime time = TypedTime.parse(typed).orElseThrow();

    assertThat(time).hasToString(spelt);
    assertThat(time.end()).isEqualTo(end);
    assertThat(TypedTime.parse(spelt)).contains(time);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-02-30", "2025-02-29 10:00", "2026-04-31", "2026-13-01", "2026-01-01 24:01",
        "2026-01-01 10:60", "2026-01-01 10:00:60", "26-01-01", "2026-01-0110:00", "tomorrow"
      })
  void aDayOrATimeThatDoesNotExistIsRefused(String typed) {
    assertThat(TypedTime.parse(typed)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "福島-白石蔵王,福島 – 白石蔵王,true",
    "福島 - 白石,福島 – 白石蔵王,true",
    "福島ー白石,福島 – 白石蔵王,true",
    "福島〜白石,福島 – 白石蔵王,true",
    "ＩＷＴ００３,iwt003,true",
    "ｾﾝﾀﾞｲ,センダイ,true",
    "omiya,Ōmiya,true",
    "カ,ガーラ湯沢,false",
    "福島-仙台,福島 – 白石蔵王,false"
  })
  void aSearchIgnoresWidthCaseAndTheKindOfDash(String search, String name, boolean found) {
    assertThat(Text.found(search, name)).isEqualTo(found);
  }
}
