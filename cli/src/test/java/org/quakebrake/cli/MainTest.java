package org.quakebrake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MainTest {
  static Set<String> commands() {
    return new CommandLine(Main.class, new Main.CommandFactory(Clock.systemUTC()))
        .getSubcommands()
        .keySet();
  }

  private static String output(int status, String... args) {
    StringWriter text = new StringWriter();
    assertThat(Main.run(new PrintWriter(text), new PrintWriter(text), args)).isEqualTo(status);
    return text.toString();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithItsOwnExample(String command) {
    assertThat(output(0, command, "--help"))
        .containsPattern("(?s)Examples?:.*quakebrake " + command);
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(output(0, "completion")).contains(commands());
  }

  @Test
  void aMisspeltCommandGetsASuggestion() {
    assertThat(output(2, "analyse")).contains("analyze");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "Shift_JIS"})
  void aSettingsFileIsReadInEachEncodingThatOtherFilesAre(String encoding, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.properties"),
            "# 東北の設定\nsegment.limit_gal=35\n",
            Charset.forName(encoding));

    assertThat(output(0, "settings", "segment.limit", "--settings=" + file))
        .contains("segment.limit_gal=35");
  }
}
