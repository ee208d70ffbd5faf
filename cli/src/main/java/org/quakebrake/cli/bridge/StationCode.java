package org.quakebrake.cli.bridge;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quakebrake.core.input.Text;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A station by its FDSN codes, written NET.STA. */
public record StationCode(String network, String station) {
  private static final Pattern CODES = Pattern.compile("([A-Z0-9]{1,8})[._]([A-Z0-9-]{1,8})");

  @Override
  public String toString() {
    return network + "." + station;
  }

  /** Reads the option's value. */
  public static final class Converter implements ITypeConverter<StationCode> {
    @Override
    public StationCode convert(String text) {
      Matcher codes = CODES.matcher(text);
      if (!codes.matches()) {
        throw new TypeConversionException(
            Text.quote(text) + " is not a network and station code in capitals, such as AM.R24FA");
      }
      return new StationCode(codes.group(1), codes.group(2));
    }
  }
}
