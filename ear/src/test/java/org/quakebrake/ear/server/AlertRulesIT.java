package org.quakebrake.ear.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.testing.SharedData;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ejb.monitoring.Alarm;

/** A rule on a metric that does not exist would never fire, and nobody would know. */
class AlertRulesIT {
  @Test
  void thePrometheusRulesUseOnlyMetricsThatANodeGivesAndCoverEveryAlarm() throws IOException {
    String rules =
        Files.readString(
            SharedData.projectRoot().resolve("ear/src/main/archive/prometheus-rules.yml"));
    List<String> used =
        Pattern.compile("\\b(quakebrake|jvm)_\\w+")
            .matcher(rules)
            .results()
            .map(MatchResult::group)
            .toList();
    List<String> given =
        TestServer.shared()
            .api()
            .getText("/api/v1/metrics")
            .lines()
            .map(line -> line.split("[{ ]", 2)[0])
            .toList();

    assertThat(used).isNotEmpty().isSubsetOf(given);
    assertThat(Stream.of(Alarm.Kind.values()))
        .allMatch(
            kind ->
                Pattern.compile("kind=~\"[a-z_|]*\\b" + kind.wireName() + "\\b")
                    .matcher(rules)
                    .find());
  }
}
