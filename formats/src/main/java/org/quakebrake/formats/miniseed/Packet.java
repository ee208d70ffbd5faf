package org.quakebrake.formats.miniseed;

import edu.iris.dmc.seedcodec.B1000Types;
import edu.iris.dmc.seedcodec.Codec;
import edu.iris.dmc.seedcodec.CodecException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quakebrake.core.geo.Seconds;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.station.ChannelId;

/**
 * One miniSEED record of samples, which are unpacked only when asked for.
 *
 * @param source names the file or message that held it
 * @param length the number of samples
 * @param encoding the SEED code of the payload's encoding
 */
public record Packet(
    String source,
    ChannelId id,
    Instant start,
    double rateHz,
    int length,
    int encoding,
    boolean littleEndian,
    byte[] payload) {
  /** A Steim record repeats its last sample in the third word, as a check. */
  private static final int STEIM_LAST_SAMPLE = 8;

  public Instant end() {
    return Seconds.after(start, length / rateHz);
  }

  public boolean holdsWholeNumbers() {
    return encoding != B1000Types.FLOAT && encoding != B1000Types.DOUBLE;
  }

  public double[] counts() {
    try {
      return unpack();
    } catch (CodecException | RuntimeException e) {
      throw damaged(Phrase.of("miniseed.cannotUnpack", encoding));
    }
  }

  /**
   * A warning if the unpacked samples do not end as a Steim record says. Some digitisers fill that
   * word wrongly, so the samples are still used.
   */
  public Optional<Phrase> failedCheck(double[] counts) {
    boolean steim = encoding == B1000Types.STEIM1 || encoding == B1000Types.STEIM2;
    return steim && words().getInt(STEIM_LAST_SAMPLE) != counts[length - 1]
        ? Optional.of(Phrase.of("phrase.problem", place(), Phrase.of("miniseed.steimCheck")))
        : Optional.empty();
  }

  /** Plain numbers are read here, because seedCodec ignores the byte order of 16-bit ones. */
  private double[] unpack() throws CodecException {
    ByteBuffer words = words();
    IntStream samples = IntStream.range(0, length);
    return switch (encoding) {
      case B1000Types.SHORT -> samples.mapToDouble(i -> words.getShort()).toArray();
      case B1000Types.INTEGER -> samples.mapToDouble(i -> words.getInt()).toArray();
      case B1000Types.FLOAT -> samples.mapToDouble(i -> words.getFloat()).toArray();
      case B1000Types.DOUBLE -> samples.mapToDouble(i -> words.getDouble()).toArray();
      default -> new Codec().decompress(encoding, payload, length, littleEndian).getAsDouble();
    };
  }

  private ByteBuffer words() {
    return ByteBuffer.wrap(payload)
        .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  public BadInputException damaged(Phrase cause) {
    return new BadInputException(place(), Phrase.of("miniseed.damagedSamples", cause));
  }

  private Phrase place() {
    return Phrase.verbatim(source).at(Phrase.of("miniseed.channelAt", id, start));
  }
}
