package org.quakebrake.formats.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.formats.input.Imported;

/** The many ways in which agencies and spreadsheets head a catalogue's columns. */
class CatalogueHeadingsTest {
  private static final Hypocentre QUAKE =
      new Hypocentre(Instant.parse("2024-03-14T09:30:05Z"), 37.1, 140.5, 10.0, 4.5);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Date,Origin time (UTC+9)|2024-03-14,18:30:05
      Date (JST),Time|2024-03-14 00:00:00,18:30:05
      Time [GMT-03:30]|2024-03-14 06:00:05
      Time (Asia/Tokyo)|2024-03-14 18:30:05
      Local time (UTC +09:00)|2024-03-14 18:30:05
      Time (local)|2024-03-14T18:30:05+09:00
      originTimeUTC|20240314093005
      Date (local),Time (local),Date (UTC),Time (UTC)|2024-03-15,01:30:05,2024-03-14,09:30:05
      Date(yyyy-mm-dd),Time(hh:mm:ss.ss)|2024-03-14,09:30:05.00
      date,time,timezone|2024-03-14,18:30:05,Asia/Tokyo
      date,time,UTC offset|2024-03-14,18:30:05,9
      date,time|20240314,93005
      date,time|45365,09:30:05
      date,time|2024-03-14,0.39589120370
      date,time|2024-03-14,45365.39589120370
      date,time,sec|2024-03-14,09:30,5
      date,hour,minute,second|2024-03-14,9,30,5
      year,month,day,time|2024,Mar,14,09:30:05
      Year,Mo,Da,Ho,Mi,Se|2024,3,14,9,30,5
      yyyy,mm,dd,hh,mm,ss|2024,3,14,9,30,5
      Y,M,D,H,M,S|2024,3,14,9,30,5
      yr,doy,hr,mn,sec|2024,74,9,30,5
      Year,Month,Day,Hour (JST),Minutes,Seconds|2024,3,14,18,30,5
      年,月,日,時,分,秒|2024,3,14,18,30,5
      発生日時（日本時間）|2024年3月14日 18時30分5秒
      日付,時刻（UTC）|2024/3/14,09:30:05
      Unix time|1710408605
      time|1710408605000
      """)
  void aMomentIsReadHoweverItIsSpread(String headings, String cells) {
    assertThat(withTime(headings, cells)).containsExactly(QUAKE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Date,Time (local)|2024-03-14,18:30:05|column Time (local): its time zone is not known
      Date,Local time|2024-03-14,18:30:05|column Local time: its time zone is not known
      Time (CST)|2024-03-14 18:30:05|column Time (CST): its time zone is not known
      Time (Beijing)|2024-03-14 18:30:05|column Time (Beijing): its time zone is not known
      Date (JST),Time (UTC)|2024-03-14,18:30:05|in different zones
      Date,Saat|2024-03-14,18:30:05|column Saat: '18:30:05' looks like a time
      year,month,day,Quake time|2024,3,14,1830|column Quake time: '1830' looks like a time
      date,Std,min|2024-03-14,18,30|no column hour
      Jahr,Monat,Tag|2024,3,14|nor year, month, day, hour, minute and second
      """)
  void aTimeThatIsNotUnderstoodIsNeverPassedOver(String headings, String cells, String message) {
    assertThatThrownBy(() -> withTime(headings, cells)).hasMessageContaining(message);
  }

  @Test
  void aDateAloneIsMidnightAndItsHeadingMaySayWhatComesFirst() {
    assertThat(withTime("Date (dd/mm/yyyy),updated", "01/02/2024,2025-01-01 10:00").get(0).time())
        .isEqualTo("2024-02-01T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Latitude (°N),Longitude (°E),Depth [km],Magnitude (Mw)|37.1,140.5,10,4.5
      Lat (degrees),Lon (degrees),Depth in metres,Mag_ML|37.1,140.5,10000,4.5
      lat_s,lon_w,depth_m,mag|-37.1,-140.5,10 km,4.5
      緯度(度),経度(度),深さ(m),M|37.1,140.5,10000,4.5
      """)
  void aHeadingMayNameAUnit(String headings, String cells) {
    assertThat(read("time," + headings + "\n2024-03-14T09:30:05Z," + cells).value())
        .containsExactly(QUAKE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,lat,lon,depth,mag,type,status\n2024-03-14,37,140,10,4,earthquake,deleted",
        "#Time|Latitude|Longitude|Depth/km|Magnitude|EventType\n2024-03-14|37|140|10|4|not existing",
        "<quakeml><event><type>not existing</type><origin/></event></quakeml>",
        "<quakeml><event><origin><evaluationStatus>rejected</evaluationStatus></origin></event></quakeml>"
      })
  void aWithdrawnEventIsLeftOutAsSuch(String text) {
    assertThat(read(text).value()).isEmpty();
    assertThat(read(text).notes()).singleElement().asString().contains("withdrawn, left out: 1");
  }

  private static List<Hypocentre> withTime(String headings, String cells) {
    return read(headings + ",Lat,Lon,Depth,Mag\n" + cells + ",37.1,140.5,10,4.5\n").value();
  }

  private static Imported<List<Hypocentre>> read(String text) {
    return Catalogues.read("past", text.getBytes(StandardCharsets.UTF_8));
  }
}
