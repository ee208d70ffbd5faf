package org.quakebrake.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static final Pattern AUDIT_CALL = Pattern.compile("audit\\.record\\([^;]*");
  private static final Pattern ACTION = Pattern.compile("\"([a-z]+\\.[a-z_]+)\"");

  @Test
  void everyTextHasAJapaneseOneWithTheSameArguments() throws IOException {
    Map<String, Integer> japanese = argumentCounts("messages_ja.properties");
    japanese.keySet().removeIf(key -> key.startsWith("about."));

    assertThat(japanese).isEqualTo(argumentCounts("messages.properties"));
  }

  @Test
  void everyAuditedActionHasAName() throws IOException {
    Set<String> keys = new TreeSet<>();
    for (String module : List.of("web", "ejb")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          AUDIT_CALL
              .matcher(Files.readString(file))
              .results()
              .flatMap(call -> ACTION.matcher(call.group()).results())
              .forEach(action -> keys.add("action." + action.group(1)));
        }
      }
    }

    assertThat(keys)
        .contains("action.user.create", "action.alarm.acknowledge")
        .isSubsetOf(argumentCounts("messages.properties").keySet());
  }

  private static Map<String, Integer> argumentCounts(String file) throws IOException {
    Properties texts = new Properties();
    try (InputStream in = Texts.class.getResourceAsStream(file)) {
      texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    Map<String, Integer> counts = new TreeMap<>();
    texts.forEach(
        (key, text) ->
            counts.put(
                (String) key, new MessageFormat((String) text).getFormatsByArgumentIndex().length));
    return counts;
  }
}
