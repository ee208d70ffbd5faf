package org.quakebrake.formats.testing;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.input.BadInputException;

/**
 * Damages a good sample at random, and requires a parser to read each result or refuse it with a
 * one-line {@link BadInputException}. Longer runs: {@code -Dfuzz.rounds=100000 -Dfuzz.seed=2}.
 */
public final class Fuzzer {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 120);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int LONGEST_MESSAGE = 1000;
  private static final Pattern TOKEN = Pattern.compile("-?[\\d.]+|[A-Za-z_]+");
  private static final List<String> AWKWARD =
      List.of(
          "",
          " ",
          "0",
          "-1",
          "1e999",
          "1e-999",
          "NaN",
          "null",
          "2147483648",
          "99999999999999999999",
          "0.0000001",
          "999999999",
          "91",
          "-181",
          "25:61:61",
          "\"",
          "'",
          ",",
          ";",
          "\n",
          "\r",
          "\0",
          "<",
          "</",
          "&",
          "{}",
          "[]",
          "[[",
          ".",
          "-",
          "é");

  private final Random random = new Random(SEED);

  private Fuzzer() {}

  public static void survives(byte[] sample, Consumer<byte[]> parser) {
    parser.accept(sample.clone());
    Fuzzer fuzzer = new Fuzzer();
    Map<String, AssertionError> findings = new LinkedHashMap<>();
    // Far longer than the work takes: this is here to end a parser that loops.
    assertTimeoutPreemptively(
        Duration.ofSeconds(120 + ROUNDS / 50),
        () -> {
          for (int round = 0; round < ROUNDS; round++) {
            attempt(fuzzer.damage(sample), parser, findings);
          }
        });
    if (!findings.isEmpty()) {
      AssertionError all = new AssertionError(String.join("\n", findings.keySet()));
      findings.values().forEach(all::addSuppressed);
      throw all;
    }
  }

  private static void attempt(
      byte[] input, Consumer<byte[]> parser, Map<String, AssertionError> findings) {
    String finding;
    Throwable cause;
    try {
      parser.accept(input.clone());
      return;
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      if (message.lines().count() == 1 && message.length() <= LONGEST_MESSAGE) {
        return;
      }
      finding = "A refusal that is not one short line";
      cause = e;
    } catch (RuntimeException | VirtualMachineError | AssertionError e) {
      finding = e.getClass().getSimpleName();
      cause = e;
    }
    String place =
        Stream.of(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.quakebrake"))
            .limit(2)
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining(" < "));
    findings.putIfAbsent(
        finding + " at " + place,
        new AssertionError("Input in Base64: " + Base64.getEncoder().encodeToString(input), cause));
  }

  private byte[] damage(byte[] sample) {
    byte[] bytes = sample;
    for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
      // Headers decide the most, so half of the blows fall near the start.
      int at =
          random.nextInt(
              random.nextBoolean()
                  ? bytes.length
                  : Math.min(bytes.length, 64 << random.nextInt(4)));
      int end = Math.min(bytes.length, at + 1 + random.nextInt(40));
      bytes =
          switch (random.nextInt(10)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> splice(bytes, at, end, new byte[0]);
            case 2 -> splice(bytes, at, at, Arrays.copyOfRange(bytes, at, end));
            case 3 -> splice(bytes, at, at + 1, new byte[] {(byte) random.nextInt()});
            case 4 ->
                splice(
                    bytes, at, at + 1, new byte[] {(byte) (bytes[at] ^ (1 << random.nextInt(8)))});
            case 5 -> splice(bytes, at, at, awkward());
            case 6 -> withoutLine(bytes, at);
            default -> withOtherToken(bytes, at);
          };
    }
    return bytes;
  }

  private byte[] withOtherToken(byte[] bytes, int from) {
    Matcher token = TOKEN.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    return token.find(from) ? splice(bytes, token.start(), token.end(), awkward()) : bytes;
  }

  private static byte[] withoutLine(byte[] bytes, int at) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int end = text.indexOf('\n', at + 1);
    return end < 0 ? bytes : splice(bytes, text.lastIndexOf('\n', at) + 1, end + 1, new byte[0]);
  }

  private byte[] awkward() {
    return AWKWARD.get(random.nextInt(AWKWARD.size())).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] splice(byte[] bytes, int from, int to, byte[] insert) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    out.writeBytes(insert);
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }
}
