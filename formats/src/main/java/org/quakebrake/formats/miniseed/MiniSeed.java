package org.quakebrake.formats.miniseed;

import edu.iris.dmc.seedcodec.B1000Types;
import edu.sc.seis.seisFile.mseed.Blockette;
import edu.sc.seis.seisFile.mseed.Blockette1000;
import edu.sc.seis.seisFile.mseed.Blockette1001;
import edu.sc.seis.seisFile.mseed.Btime;
import edu.sc.seis.seisFile.mseed.DataHeader;
import edu.sc.seis.seisFile.mseed.DataRecord;
import edu.sc.seis.seisFile.mseed.SeedFormatException;
import edu.sc.seis.seisFile.mseed.SeedRecord;
import edu.sc.seis.seisFile.mseed3.FDSNSourceId;
import edu.sc.seis.seisFile.mseed3.FDSNSourceIdException;
import edu.sc.seis.seisFile.mseed3.MSeed3Record;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.ChannelId;

/**
 * Reads and writes records with seisFile. That library believes the lengths in a header and leaves
 * time corrections to its caller, so both are seen to here.
 */
public final class MiniSeed {
  private static final int V2_SEQUENCE_DIGITS = 6;
  private static final int V2_HEADER = 48;
  private static final int V2_START_TIME = 20;
  private static final int V2_FIRST_BLOCKETTE = 46;
  private static final int V2_LAST_BLOCKETTE = 4096;
  private static final int V2_CORRECTION_APPLIED = 0x02;
  private static final Pattern V2_CODES =
      Pattern.compile(".{8}([\\w ]{5})([-\\w ]{2})([\\w ]{3})([\\w ]{2})");
  private static final int V3_HEADER = 40;
  private static final int V3_CHECKSUM = 28;
  private static final int V3_LENGTHS = 33;

  /** Steim 2, the densest encoding, packs seven samples into four bytes. */
  private static final int MOST_SAMPLES_PER_BYTE = 2;

  private MiniSeed() {}

  public static boolean looksLikeMiniSeed(byte[] bytes) {
    return isVersion2(bytes, 0) || isVersion3(bytes, 0);
  }

  /** The samples of bytes that must be whole records; {@link SeedScan} reads past damage. */
  public static List<Packet> read(String source, byte[] bytes) {
    SeedScan scan = SeedScan.of(source, bytes);
    if (!scan.skipped().isEmpty()) {
      throw scan.skipped().get(0).problem();
    }
    return scan.packets();
  }

  static boolean startsLikeARecord(byte[] bytes, int at) {
    return isVersion2(bytes, at) || isVersion3(bytes, at);
  }

  /** The length that the header at this place gives its record. */
  static long length(byte[] bytes, int at) throws DamagedRecord {
    try {
      return isVersion3(bytes, at) ? version3Length(bytes, at) : version2Length(bytes, at);
    } catch (IndexOutOfBoundsException e) {
      throw DamagedRecord.cutOff();
    }
  }

  /** The samples of one whole record; none if it is a log record. */
  static Optional<Packet> packet(String source, byte[] record) throws DamagedRecord {
    try {
      Packet packet = isVersion3(record, 0) ? version3(source, record) : version2(source, record);
      return packet.length() == 0 || packet.encoding() == B1000Types.ASCII || packet.rateHz() == 0
          ? Optional.empty()
          : Optional.of(checked(packet));
    } catch (SeedFormatException e) {
      throw DamagedRecord.because(Phrase.verbatim(String.valueOf(e.getMessage())));
    } catch (FDSNSourceIdException | IOException | RuntimeException e) {
      throw DamagedRecord.because(Phrase.of("miniseed.badHeader"));
    }
  }

  /** The channel that a damaged version 2 header still names, if it does. */
  static Optional<ChannelId> channelAt(byte[] bytes, int at) {
    if (bytes.length - at < V2_START_TIME || !isVersion2(bytes, at)) {
      return Optional.empty();
    }
    Matcher codes =
        V2_CODES.matcher(new String(bytes, at, V2_START_TIME, StandardCharsets.ISO_8859_1));
    return codes.matches()
        ? Optional.of(id(codes.group(4), codes.group(1), codes.group(2), codes.group(3)))
        : Optional.empty();
  }

  /** The length of the record that starts with these bytes, unless they are damaged. */
  public static OptionalInt statedLength(byte[] head) {
    try {
      return startsLikeARecord(head, 0)
          ? OptionalInt.of((int) Math.min(Integer.MAX_VALUE, length(head, 0)))
          : OptionalInt.empty();
    } catch (DamagedRecord e) {
      return OptionalInt.empty();
    }
  }

  /** One miniSEED 3 record of whole counts. */
  public static byte[] write(ChannelId id, Instant start, double rateHz, int[] counts) {
    MSeed3Record record = new MSeed3Record();
    try {
      record.setSourceId(
          FDSNSourceId.fromNSLC(id.network(), id.station(), id.location(), id.channel()));
    } catch (FDSNSourceIdException e) {
      throw new BadInputException(id.toString(), Phrase.of("miniseed.notACode"), e);
    }
    record.setStartDateTime(start);
    record.setSampleRatePeriod(rateHz);
    record.setTimeseries(counts);
    record.setNumSamples(counts.length);
    return record.toByteArray();
  }

  private static Packet checked(Packet packet) throws DamagedRecord {
    if (packet.length() < 0 || packet.length() > MOST_SAMPLES_PER_BYTE * packet.payload().length) {
      throw DamagedRecord.because(Phrase.of("miniseed.tooShort", packet.length()));
    }
    if (!(packet.rateHz() > 1e-6 && packet.rateHz() < 1e6)) {
      throw DamagedRecord.because(Phrase.of("miniseed.badRate", String.valueOf(packet.rateHz())));
    }
    return packet;
  }

  private static Packet version2(String source, byte[] bytes)
      throws SeedFormatException, IOException {
    // The sequence number is not needed, and seisFile prints a line for each one padded with
    // spaces.
    Arrays.fill(bytes, 0, V2_SEQUENCE_DIGITS, (byte) '0');
    DataRecord record = (DataRecord) SeedRecord.read(bytes);
    DataHeader header = record.getHeader();
    Blockette1000 format = (Blockette1000) record.getUniqueBlockette(1000);
    long micros = 0;
    if ((header.getActivityFlags() & V2_CORRECTION_APPLIED) == 0) {
      micros += 100L * header.getTimeCorrection();
    }
    for (Blockette timing : record.getBlockettes(1001)) {
      micros +=
          timing instanceof Blockette1001 known ? known.getMicrosecond() : timing.toBytes()[5];
    }
    Btime time = header.getStartBtime();
    return new Packet(
        source,
        id(
            header.getNetworkCode(),
            header.getStationIdentifier(),
            header.getLocationIdentifier(),
            header.getChannelIdentifier()),
        time(time.year, time.jday, time.hour, time.min, time.sec)
            .plus(100L * time.tenthMilli + micros, ChronoUnit.MICROS),
        header.getSampleRateFactor() == 0 ? 0 : record.getSampleRate(),
        header.getNumSamples(),
        format.getEncodingFormat(),
        format.isLittleEndian(),
        record.getData());
  }

  private static Packet version3(String source, byte[] bytes)
      throws DamagedRecord, SeedFormatException, FDSNSourceIdException, IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int stated = buffer.getInt(V3_CHECKSUM);
    CRC32C checksum = new CRC32C();
    checksum.update(buffer.putInt(V3_CHECKSUM, 0));
    if (stated != 0 && stated != (int) checksum.getValue()) {
      throw DamagedRecord.because(Phrase.of("miniseed.checksum"));
    }
    MSeed3Record record = MSeed3Record.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    FDSNSourceId codes = FDSNSourceId.parse(record.getSourceIdStr());
    int encoding = record.getTimeseriesEncodingFormat();
    return new Packet(
        source,
        id(
            codes.getNetworkCode(),
            codes.getStationCode(),
            codes.getLocationCode(),
            codes.getBandCode() + codes.getSourceCode() + codes.getSubsourceCode()),
        time(
                record.getYear(),
                record.getDayOfYear(),
                record.getHour(),
                record.getMinute(),
                record.getSecond())
            .plusNanos(record.getNanosecond()),
        record.getSampleRatePeriod() == 0 ? 0 : record.samplingAsRate(),
        record.getNumSamples(),
        encoding,
        encoding != B1000Types.STEIM1 && encoding != B1000Types.STEIM2,
        record.getTimeseriesBytes());
  }

  private static ChannelId id(String network, String station, String location, String channel) {
    return new ChannelId(code(network), code(station), code(location), code(channel));
  }

  private static String code(String padded) {
    String code = padded.replace('\0', ' ').strip();
    return code.equals("--") ? "" : code;
  }

  /** The seconds are added, because a leap second is the 60th. */
  private static Instant time(int year, int day, int hour, int minute, int second) {
    return LocalDate.ofYearDay(year, day)
        .atTime(hour, minute)
        .plusSeconds(second)
        .toInstant(ZoneOffset.UTC);
  }

  private static long version2Length(byte[] bytes, int at) throws DamagedRecord {
    if (bytes.length - at < V2_HEADER) {
      throw DamagedRecord.cutOff();
    }
    ByteBuffer record = ByteBuffer.wrap(bytes, at, bytes.length - at).slice();
    if (Btime.shouldSwapBytes(bytes, at + V2_START_TIME)) {
      record.order(ByteOrder.LITTLE_ENDIAN);
    }
    int previous = 0;
    int blockette = record.getChar(V2_FIRST_BLOCKETTE);
    while (blockette > previous && blockette < V2_LAST_BLOCKETTE) {
      if (record.getChar(blockette) == 1000) {
        int exponent = record.get(blockette + 6);
        if (exponent < 6 || exponent > 20) {
          throw DamagedRecord.because(Phrase.of("miniseed.badLength", exponent));
        }
        return 1L << exponent;
      }
      previous = blockette;
      blockette = record.getChar(blockette + 2);
    }
    throw DamagedRecord.because(Phrase.of("miniseed.noBlockette"));
  }

  private static long version3Length(byte[] bytes, int at) {
    ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return V3_HEADER
        + Byte.toUnsignedLong(record.get(at + V3_LENGTHS))
        + record.getChar(at + V3_LENGTHS + 1)
        + Integer.toUnsignedLong(record.getInt(at + V3_LENGTHS + 3));
  }

  private static boolean isVersion2(byte[] bytes, int at) {
    return bytes.length - at >= 8
        && "DRQM".indexOf(bytes[at + 6]) >= 0
        && (bytes[at + 7] == ' ' || bytes[at + 7] == 0)
        && IntStream.range(at, at + V2_SEQUENCE_DIGITS)
            .allMatch(i -> "0123456789 \0".indexOf(bytes[i]) >= 0);
  }

  private static boolean isVersion3(byte[] bytes, int at) {
    return bytes.length - at >= 3 && bytes[at] == 'M' && bytes[at + 1] == 'S' && bytes[at + 2] == 3;
  }
}
