package org.quakebrake.formats.testing;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small, made-up files in the formats of records and stations. */
public final class SampleFiles {
  private SampleFiles() {}

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** One second of a K-NET or KiK-net component, in which every count is the same. */
  public static String knet(String direction, int count) {
    return """
        Origin Time       2026/03/10 11:00:00
        Lat.              38.000
        Long.             141.000
        Depth. (km)       10
        Mag.              5.0
        Station Code      TST001
        Station Lat.      38.2000
        Station Long.     140.5000
        Station Height(m) 10
        Record Time       2026/03/10 11:00:20
        Sampling Freq(Hz) 100Hz
        Duration Time(s)  1
        Dir.              %s
        Scale Factor      4000(gal)/8000
        Max. Acc. (gal)   1.000
        Last Correction   2026/03/10 11:00:05
        Memo.
        """
            .formatted(direction)
        + ("%8d ".formatted(count).repeat(5) + "\n").repeat(20);
  }

  /** A tenth of a second in NIED's CSV form, with the given channels' headings and values. */
  public static String knetCsv(String headings, String gal) {
    return """
      #K-NET CSV
      #Event
      #OriginTime,Latitude,Longitude,Depth(km),Magnitude
      #2026/03/10 11:00:00,38.000,141.000,10,5.0
      #Station
      #Code,Latitude,Longitude,Height(m)
      #TST001,38.2000,140.5000,10
      #Record
      #SamplingFrequency(Hz)
      #100
      #DurationTime(s)
      #0.1
      #Offset
      #%1$s
      #0.00,0.00,0.00
      #Time,RelativeTime(s),%1$s
      """
            .formatted(headings)
        + IntStream.range(0, 10)
            .mapToObj(i -> "2026/03/10 11:00:05.0" + i + ",0.0" + i + "," + gal + "\n")
            .collect(Collectors.joining());
  }

  public static String jma() {
    return """
        SITE CODE= 9A1試験町,38.0,141.0,10,5.0
         LAT.=   38.2000
         LON.=  140.5000
         SAMPLING RATE= 100Hz
         UNIT  = gal(cm/s/s)
        INITIAL TIME = 2026 03 10 11 00 05
         NS,EW,UD
        """
        + "0.25,-0.5,1.125\n".repeat(5);
  }

  /** StationXML of the station XX.TST, with these {@link #channel}s. */
  public static String stationXml(String... channels) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.1">
        <Source>Test</Source>
        <Created>2026-01-01T00:00:00Z</Created>
        <Network code="XX">
        <Station code="TST" startDate="2020-01-01T00:00:00Z">
        <Latitude>38.2</Latitude>
        <Longitude>140.5</Longitude>
        <Elevation>10</Elevation>
        <Site><Name>Test site</Name></Site>
        %s</Station>
        </Network>
        </FDSNStationXML>
        """
        .formatted(String.join("", channels));
  }

  /** A channel at location 00, in use from the start of one year to the start of another. */
  public static String channel(
      String code, int fromYear, int toYear, double azimuth, double dip, double gain, String unit) {
    return """
        <Channel code="%s" locationCode="00" startDate="%d-01-01T00:00:00" endDate="%d-01-01T00:00:00Z">
        <Latitude>38.2</Latitude><Longitude>140.5</Longitude><Elevation>10</Elevation>
        <Depth>0</Depth>
        <Azimuth>%s</Azimuth>
        <Dip>%s</Dip>
        <SampleRate>100</SampleRate>
        <Response><InstrumentSensitivity>
        <Value>%s</Value>
        <Frequency>1</Frequency>
        <InputUnits><Name>%s</Name></InputUnits>
        <OutputUnits><Name>count</Name></OutputUnits>
        </InstrumentSensitivity></Response>
        </Channel>
        """
        .formatted(code, fromYear, toYear, azimuth, dip, gain, unit);
  }

  /** StationXML of HNZ, HNN and HNE, which point up, north and east. */
  public static String upright(double gain, String unit) {
    return stationXml(
        channel("HNZ", 2020, 2099, 0, -90, gain, unit),
        channel("HNN", 2020, 2099, 0, 0, gain, unit),
        channel("HNE", 2020, 2099, 90, 0, gain, unit));
  }
}
