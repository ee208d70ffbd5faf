package org.quakebrake.ejb.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quakebrake.ejb.audit.AuditLog;
import org.quakebrake.ejb.audit.AuditSearch;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.formats.account.PasswordHash;
import org.quakebrake.formats.input.Json;

class HomeAdministratorTest {
  private static final String PASSWORD = "kept in the home";
  private static final User CHIEF = User.of("chief", Role.ADMINISTRATOR, "lost");

  @TempDir Path home;

  @Test
  void theFirstStartCreatesTheAdministratorAndALaterOneChangesNothing() throws IOException {
    Files.writeString(home.resolve("connection.json"), connection("admin", PASSWORD));

    TestDatabase.H2.run(
        beans -> {
          UserStore store = beans.get(UserStore.class);
          assertThat(start(beans)).singleElement().matches(User::administers);

          store.setPasswordHash("admin", "chosen since", "admin");
          assertThat(start(beans)).extracting(User::passwordHash).containsExactly("chosen since");
        });
  }

  @ParameterizedTest
  @EnumSource
  void aResetBringsBackADemotedAndDisabledAdministratorOnceAndIsAudited(TestDatabase database)
      throws IOException {
    Path request = askForReset(connection("admin", PASSWORD));

    database.run(
        beans -> {
          User before = User.of("admin", Role.VIEWER, "lost").withAccess(Role.VIEWER, false);
          beans.get(UserStore.class).add(before, "test");
          beans.get(UserStore.class).add(CHIEF, "test");

          List<User> users = start(beans);

          User after = users.get(0);
          assertThat(users).containsExactly(after, CHIEF);
          assertThat(after.administers()).isTrue();
          assertThat(PasswordHash.matches(PASSWORD, after.passwordHash())).isTrue();
          assertThat(after.sessionKey()).isNotEqualTo(before.sessionKey());
          assertThat(request).doesNotExist();
          assertThat(start(beans)).isEqualTo(users);
          assertThat(beans.get(AuditLog.class).find(AuditSearch.ofActions("user.reset"), 0, 10))
              .singleElement()
              .matches(
                  entry -> entry.subject().equals("admin") && !entry.detail().contains(PASSWORD));
        });
  }

  @Test
  void aResetBringsBackARemovedAdministrator() throws IOException {
    askForReset(connection("admin", PASSWORD));

    TestDatabase.H2.run(
        beans -> {
          beans.get(UserStore.class).add(CHIEF, "test");

          assertThat(start(beans))
              .allMatch(User::administers)
              .extracting(User::name)
              .containsExactly("admin", "chief");
        });
  }

  static List<String> unusableFiles() {
    return List.of(
        "{",
        "{}",
        connection("chief", "short"),
        connection("system", PASSWORD),
        connection("Chief", PASSWORD));
  }

  @ParameterizedTest
  @MethodSource("unusableFiles")
  void aResetToAnUnusableLoginChangesNobodyAndIsNotTriedAgain(String connection)
      throws IOException {
    Path request = askForReset(connection);

    TestDatabase.H2.run(
        beans -> {
          beans.get(UserStore.class).add(CHIEF, "test");

          assertThat(start(beans)).containsExactly(CHIEF);
          assertThat(request).doesNotExist();
        });
  }

  private List<User> start(TestDatabase.Beans beans) {
    UserStore store = beans.get(UserStore.class);
    new HomeAdministrator(home, store).establish();
    beans.settle();
    return store.all();
  }

  private Path askForReset(String connection) throws IOException {
    Files.writeString(home.resolve("connection.json"), connection);
    return Files.createFile(home.resolve(HomeAdministrator.RESET_FILE));
  }

  private static String connection(String user, String password) {
    return Json.write(
        Map.of("accounts", Map.of("admin", Map.of("user", user, "password", password))));
  }
}
