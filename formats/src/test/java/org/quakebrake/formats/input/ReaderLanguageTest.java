package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sentence that a reader writes itself would be English on a Japanese page. */
class ReaderLanguageTest {
  private static final Path SOURCES = Path.of("src/main/java/org/quakebrake/formats");
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|'\\\\?.'|\"(?:\\\\.|[^\"\\\\])*+\"");
  private static final Pattern WORDS =
      Pattern.compile("\"(.* )?[A-Za-z]{2,}[,:;]? ([a-z]{2,}\\b.*)?\"");

  /** What comes before a pattern, or before a message about a defect. */
  private static final Pattern EXEMPT =
      Pattern.compile(
          "(IllegalStateException\\(|requireNonNull\\([^;]*,|Json\\.read\\(|Pattern\\.compile\\()\\s*$");

  /** Lists of spellings, and what only the log, the API and the command line show. */
  private static final Pattern NOT_A_FILE_READER =
      Pattern.compile("(Units|Json|Changes|FeedRequest|TripUpdate.*)\\.java");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "history",
        "imports",
        "input",
        "line",
        "miniseed",
        "recording",
        "settings",
        "station",
        "timetable"
      })
  void noReaderWritesASentenceOfItsOwn(String readers) throws IOException {
    try (Stream<Path> files = Files.list(SOURCES.resolve(readers))) {
      for (Path file : files.toList()) {
        if (!NOT_A_FILE_READER.matcher(String.valueOf(file.getFileName())).matches()) {
          assertThat(sentences(Files.readString(file))).as("%s", file).isEmpty();
        }
      }
    }
  }

  @Test
  void aSentenceIsFoundOut() {
    assertThat(
            sentences("/* a \"long remark\" */ fail(\"line \" + n, \"is cut off\", \"stop_id\");"))
        .containsExactly("\"line \"", "\"is cut off\"");
  }

  private static List<String> sentences(String code) {
    return LITERAL_OR_COMMENT
        .matcher(code)
        .results()
        .filter(found -> WORDS.matcher(found.group()).matches())
        .filter(found -> !EXEMPT.matcher(code.substring(0, found.start())).find())
        .map(MatchResult::group)
        .toList();
  }
}
