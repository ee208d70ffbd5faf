package org.quakebrake.core.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quakebrake.core.settings.Setting;
import org.quakebrake.core.settings.SettingsCatalogue;

class SettingComparisonTest {
  @Test
  void everyListedKeyIsASettingOfTheRightKindAndIsListedOnce() {
    List<String> directed =
        Stream.concat(
                SettingComparison.SAFER_WHEN_LOWER.stream(),
                SettingComparison.SAFER_WHEN_HIGHER.stream())
            .toList();

    assertThat(
            Stream.of(directed, SettingComparison.HARMLESS, SettingComparison.SAFEST.keySet())
                .flatMap(Collection::stream))
        .doesNotHaveDuplicates()
        .isSubsetOf(SettingsCatalogue.all().stream().map(Setting::key).toList());
    assertThat(directed)
        .allMatch(
            key -> Number.class.isAssignableFrom(SettingsCatalogue.find(key).orElseThrow().type()));
  }
}
