package org.quakebrake.formats.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.input.BadInputException;

class BrokerLoginsTest {
  @TempDir Path home;

  @Test
  void theBrokerSeesEachChangeThatTheConsoleMakes() {
    BrokerLogins console = BrokerLogins.in(home);
    BrokerLogins broker = BrokerLogins.in(home);

    String first = console.put(BrokerLogins.Role.STATION, "IWT003", Instant.now());
    assertThat(broker.check("station.IWT003", first)).isPresent();

    String second = console.put(BrokerLogins.Role.STATION, "IWT003", Instant.now());
    assertThat(broker.check("station.IWT003", first)).isEmpty();
    assertThat(broker.check("station.IWT003", second)).isPresent();

    console.remove("station.IWT003");
    assertThat(broker.check("station.IWT003", second)).isEmpty();
  }

  @Test
  void theFileHoldsNoPassword() {
    String password =
        BrokerLogins.in(home).put(BrokerLogins.Role.TRAIN_CONTROL, "仙台", Instant.now());

    assertThat(home.resolve(BrokerLogins.FILE_NAME))
        .content(StandardCharsets.UTF_8)
        .contains("train_control.仙台")
        .doesNotContain(password);
  }

  @ParameterizedTest
  @ValueSource(strings = {"logins", "user", "role", "created", "hash"})
  void aFileThatLacksAFieldIsRefusedByItsName(String field) throws IOException {
    BrokerLogins.in(home).put(BrokerLogins.Role.STATION, "IWT003", Instant.now());
    Path file = home.resolve(BrokerLogins.FILE_NAME);
    Files.writeString(file, Files.readString(file).replace('"' + field + '"', "\"other\""));

    assertThatThrownBy(BrokerLogins.in(home)::list)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(BrokerLogins.FILE_NAME);
  }

  @Test
  void aLoginOfNullIsRefusedWithItsPlace() throws IOException {
    Files.writeString(home.resolve(BrokerLogins.FILE_NAME), "{\"logins\": [null]}");

    assertThatThrownBy(BrokerLogins.in(home)::list)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("login 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aFileThatAnEditorSavedWithAByteOrderMarkIsStillRead(String encoding) throws IOException {
    String password = BrokerLogins.in(home).put(BrokerLogins.Role.GATEWAY, "仙台", Instant.now());
    Path file = home.resolve(BrokerLogins.FILE_NAME);
    Files.writeString(file, "\uFEFF" + Files.readString(file), Charset.forName(encoding));

    assertThat(BrokerLogins.in(home).check("gateway.仙台", password)).isPresent();
  }

  @Test
  void aChosenPasswordMatchesOnlyItsOwnUndamagedHash() {
    String hash = PasswordHash.of("合言葉 correct horse");

    assertThat(PasswordHash.matches("合言葉 correct horse", hash)).isTrue();
    assertThat(PasswordHash.matches("", hash)).isFalse();
    assertThat(PasswordHash.matches("合言葉 correct horse", hash.substring(0, hash.length() - 1)))
        .isFalse();
  }
}
