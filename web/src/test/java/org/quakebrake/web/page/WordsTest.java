package org.quakebrake.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.alert.Alert;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.contact.ContactFault;
import org.quakebrake.core.control.Measured;
import org.quakebrake.core.control.Order;
import org.quakebrake.core.control.ReleaseReason;
import org.quakebrake.core.control.StopReason;
import org.quakebrake.core.engine.Action;
import org.quakebrake.core.inspection.InspectionTask;
import org.quakebrake.core.station.Detection;
import org.quakebrake.core.station.Fault;
import org.quakebrake.core.station.Station;
import org.quakebrake.core.stream.ContactStatus;
import org.quakebrake.core.stream.StationHealth;
import org.quakebrake.ejb.control.PastOrder;
import org.quakebrake.ejb.monitoring.Alarm;
import org.quakebrake.web.alert.AlertTimeline;
import org.quakebrake.web.cancellation.LiftedHolds;
import org.quakebrake.web.live.Headline;
import org.quakebrake.web.live.LiveSegment;
import org.quakebrake.web.restart.LineStrip;

class WordsTest {
  private static final Pattern KEY_IN_USE =
      Pattern.compile("(?:msg\\['|\\.text\\(\\s*['\"])(\\w+\\.\\w+)['\"](?!\\s*\\+)");

  private final Properties english = read("messages");
  private final Properties japanese = read("messages_ja");

  @Test
  void bothLanguagesHaveEveryTextWithTheSameArguments() {
    assertThat(japanese.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
    assertThat(english.stringPropertyNames())
        .allSatisfy(
            key -> assertThat(arguments(japanese, key)).as(key).isEqualTo(arguments(english, key)));
  }

  @Test
  void everyTextThatAPageOrABeanAsksForExists() throws IOException {
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files
              .filter(path -> path.toString().matches("(?!.*(admin|password)).*\\.(xhtml|java)"))
              .toList()) {
        KEY_IN_USE
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> used.add(match.group(1)));
      }
    }
    assertThat(used).contains("live.running").isSubsetOf(english.stringPropertyNames());
  }

  @Test
  void everyReasonAndStateHasAName() {
    Map<String, Enum<?>[]> kinds =
        Map.ofEntries(
            Map.entry("stop", StopReason.values()),
            Map.entry("release", ReleaseReason.values()),
            Map.entry("inspection", Measured.Inspection.values()),
            Map.entry("fault", Alarm.Kind.values()),
            Map.entry("effect", Alarm.Kind.values()),
            Map.entry("next", LiveSegment.Next.values()),
            Map.entry("headline", Headline.Kind.values()),
            Map.entry("warning.passOn", Order.Kind.values()),
            Map.entry("advice", LiveSegment.Next.values()),
            Map.entry("method", Measured.Inspection.values()),
            Map.entry("task", InspectionTask.State.values()),
            Map.entry("stranded", InspectionTask.Stranded.values()),
            Map.entry("standsIn", StructureKind.values()),
            Map.entry("lane", LineStrip.Kind.values()),
            Map.entry("alertState", Alert.State.values()),
            Map.entry("event", AlertTimeline.Kind.values()),
            Map.entry("fate", PastOrder.Fate.values()),
            Map.entry("lifted", LiftedHolds.Result.values()),
            Map.entry("verdict", Detection.Verdict.values()),
            Map.entry("role", Station.Role.values()),
            Map.entry("health", StationHealth.State.values()),
            Map.entry("contact", ContactStatus.State.values()),
            Map.entry("contactReason", ContactFault.values()),
            Map.entry("defect", Fault.Kind.values()),
            Map.entry(
                "outcome",
                EnumSet.complementOf(EnumSet.of(Action.Outcome.DONE))
                    .toArray(Action.Outcome[]::new)));

    kinds.forEach(
        (kind, codes) ->
            assertThat(Stream.of(codes).map(code -> kind + "." + code))
                .isSubsetOf(english.stringPropertyNames()));
  }

  @ParameterizedTest
  @CsvSource({"page, nav.stations", "admin, tab.stations"})
  void englishStaysEnglishOnAServerWhoseOwnLanguageIsJapanese(String part, String key) {
    ResourceBundle.Control inJapan =
        new ResourceBundle.Control() {
          @Override
          public @Nullable Locale getFallbackLocale(String bundle, Locale asked) {
            return asked.equals(Locale.JAPAN) ? null : Locale.JAPAN;
          }
        };

    ResourceBundle texts =
        ResourceBundle.getBundle(
            "org.quakebrake.web." + part + ".messages", Locale.ENGLISH, inJapan);

    assertThat(texts.getString(key)).isEqualTo("Stations");
  }

  private static int arguments(Properties texts, String key) {
    return new MessageFormat(texts.getProperty(key)).getFormatsByArgumentIndex().length;
  }

  private static Properties read(String name) {
    try (InputStream in = Words.class.getResourceAsStream(name + ".properties")) {
      Properties texts = new Properties();
      texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
