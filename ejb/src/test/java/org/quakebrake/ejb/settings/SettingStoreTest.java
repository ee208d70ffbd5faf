package org.quakebrake.ejb.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.ejb.audit.AuditEntry;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.storage.TestDatabase;

class SettingStoreTest {
  @ParameterizedTest
  @EnumSource
  void eachChangeIsLoggedWithItsOldValueAndNoKeyOfAFeed(TestDatabase database) {
    database.run(
        beans -> {
          SettingStore store = beans.get(SettingStore.class);
          store.put(Map.of("segment.limit_gal", "60"), "chief", "new viaduct");
          store.put(
              Map.of("timetable.updates_url", "https://me:secret@feeds.example/trips?key=secret"),
              "chief",
              "");
          beans.settle();
          store.put(Map.of("timetable.updates_header", "X-Key: secret"), "chief", "");
          beans.settle();
          store.remove("segment.limit_gal", "deputy", "viaduct closed");
          beans.settle();

          assertThat(store.all())
              .extracting(StoredSetting::key)
              .containsExactlyInAnyOrder("timetable.updates_url", "timetable.updates_header");
          assertThat(beans.get(AuditLog.class).find(AuditSearch.ofActions("setting."), 0, 10))
              .extracting(AuditEntry::who, AuditEntry::detail)
              .containsExactlyInAnyOrder(
                  tuple("chief", "40 → 60 (new viaduct)"),
                  tuple("chief", " → https://…@feeds.example/trips?…"),
                  tuple("chief", " → X-Key:…"),
                  tuple("deputy", "60 → 40 (viaduct closed)"));
        });
  }
}
