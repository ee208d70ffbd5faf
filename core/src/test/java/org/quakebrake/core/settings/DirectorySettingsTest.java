package org.quakebrake.core.settings;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quakebrake.core.input.BadInputException;

class DirectorySettingsTest {
  private static final Settings WHOLE =
      Settings.defaults()
          .with(
              "test",
              Map.of(
                  "ldap.url", "ldaps://a.example.org ldaps://b.example.org:636/",
                  "ldap.base_dn", "dc=example,dc=org",
                  "ldap.bind_dn", "cn=quakebrake",
                  "ldap.password", "secret",
                  "oidc.issuer", "https://login.example.org/realms/rail",
                  "oidc.client_id", "console",
                  "oidc.client_secret", "secret",
                  "directory.dispatchers", "control"));

  @Test
  void noDirectoryAndAWholeOneAreAccepted() {
    assertThatCode(() -> DirectorySettings.check(Settings.defaults())).doesNotThrowAnyException();
    assertThatCode(() -> DirectorySettings.check(WHOLE)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "ldap.url, ldap://a.example.org",
    "ldap.url, ldaps://a.example.org ldap://127.0.0.1.example.org",
    "ldap.base_dn, ''",
    "ldap.password, ''",
    "ldap.user_attribute, uid=*)(cn",
    "oidc.issuer, http://localhost@example.org",
    "oidc.client_secret, ''",
    "oidc.redirect_url, https://quake.example.org/",
    "directory.dispatchers, ''"
  })
  void whatWouldLeakAPasswordOrLetNobodyInIsRefusedByName(String key, String value) {
    assertThatThrownBy(() -> DirectorySettings.check(WHOLE.with(key, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(key);
  }
}
