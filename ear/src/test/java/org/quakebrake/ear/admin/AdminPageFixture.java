package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.ear.testing.TestServer;

/** Tests in which an administrator works in Chromium, and no page may log an error. */
abstract class AdminPageFixture {
  static TestServer server;
  static AdminBrowser desk;

  /**
   * Keeps one run's stations, segments and logins apart from an earlier one's on the same server.
   */
  final String unique = UUID.randomUUID().toString().substring(0, 6);

  @TempDir Path folder;

  @BeforeAll
  static void logIn() {
    server = TestServer.shared();
    desk = new AdminBrowser(server);
  }

  @AfterEach
  void noPageLoggedAnError() {

    assertThat(desk.browser().errors()).isEmpty();
  }

  @AfterAll
  static void leave() {
    if (desk != null) {
      desk.close();
      desk = null;
    }
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** One field of the item with this id, in one of the API's lists. */
  static Optional<String> stored(String list, String id, String field) {
    return server.list("/api/v1/" + list).stream()
        .filter(item -> item.path("id").asText().equals(id))
        .map(item -> item.path(field).asText())
        .findFirst();
  }
}
