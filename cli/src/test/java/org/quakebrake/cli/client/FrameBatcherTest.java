package org.quakebrake.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quakebrake.formats.input.Json;

class FrameBatcherTest {
  @Test
  void manyStationsShareFewMessagesAndEachKeepsOneGroupAndItsOrder() {
    Map<String, List<String>> seen = new HashMap<>();
    List<byte[]> messages = new ArrayList<>();
    FrameBatcher batcher =
        FrameBatcher.ofJson(
            (group, body) -> {
              messages.add(body);
              for (JsonNode item :
                  Json.read(group, new String(body, StandardCharsets.UTF_8), JsonNode.class)) {
                seen.computeIfAbsent(item.path(0).asText(), id -> new ArrayList<>())
                    .add(group + " " + item.path(1));
              }
            });
    for (int round = 0; round < 3; round++) {
      for (int station = 0; station < 2000; station++) {
        String item = "[\"S%d\",%d,\"%s\"]".formatted(station, round, "x".repeat(300));
        batcher.add("S" + station, item.getBytes(StandardCharsets.UTF_8));
      }
      batcher.flush();
    }
    batcher.flush();

    assertThat(messages).hasSizeBetween(24, 60).allMatch(body -> body.length < 61_000);
    assertThat(seen).hasSize(2000);
    assertThat(seen.values())
        .allSatisfy(
            items -> {
              String group = items.get(0).split(" ", -1)[0];
              assertThat(items).containsExactly(group + " 0", group + " 1", group + " 2");
            });
  }
}
