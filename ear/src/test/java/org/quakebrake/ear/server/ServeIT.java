package org.quakebrake.ear.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;
import org.quakebrake.cli.server.Secrets;
import org.quakebrake.ear.testing.TestServer;

/** What {@code serve} promises about its start. */
class ServeIT {
  private final TestServer server = TestServer.shared();

  @Test
  void theLoginsAreGeneratedAndOnlyTheOwnerMayReadThem() throws IOException {
    Connection.Accounts accounts = server.accounts();

    assertThat(
            Stream.of(accounts.admin(), accounts.station(), accounts.trainControl())
                .map(Account::password))
        .doesNotHaveDuplicates()
        .allMatch(password -> password.length() >= 20);
    for (String file : List.of(Connection.FILE_NAME, Secrets.FILE_NAME)) {
      assertThat(
              PosixFilePermissions.toString(
                  Files.getPosixFilePermissions(server.home().resolve(file))))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void noLogHoldsAPassword() throws IOException {
    Connection.Accounts accounts = server.accounts();
    Secrets secrets = Secrets.of(server.home());
    List<String> passwords =
        Stream.of(
                accounts.admin(),
                accounts.station(),
                accounts.trainControl(),
                secrets.broker(),
                secrets.payara())
            .map(Account::password)
            .toList();

    for (String log : List.of("server.log", "launcher.log", "payara.out")) {
      assertThat(server.home().resolve("logs").resolve(log))
          .content(StandardCharsets.ISO_8859_1)
          .doesNotContain(passwords);
    }
  }

  @Test
  void payarasAdministrationPortTakesOnlyTheGeneratedPassword() throws IOException {
    assertThat(askPayara(Secrets.of(server.home()).payara())).contains("exit-code: SUCCESS");
    for (Account stock :
        List.of(new Account("", ""), new Account("admin", ""), new Account("admin", "admin"))) {
      assertThat(askPayara(stock)).contains("exit-code: FAILURE");
    }
  }

  @Test
  void aHomeInUseIsExplainedInOneLine() {
    TestServer.Result second = serve(server.home(), TestServer.freePort());

    assertThat(second.status()).isEqualTo(1);
    assertThat(second.err()).hasLineCount(1).contains(server.home().toString(), "in use");
  }

  @Test
  void aBusyPortIsExplainedInOneLine(@TempDir Path home) throws IOException {
    int port = TestServer.freePort();
    try (ServerSocket busy = new ServerSocket(port + 1, 1, InetAddress.getLoopbackAddress())) {
      TestServer.Result refused = serve(home, port);

      assertThat(refused.status()).isEqualTo(1);
      assertThat(refused.err()).hasLineCount(1).contains("port " + busy.getLocalPort());
    }
  }

  @Test
  void sigtermIsAnOrdinaryEnd() {
    TestServer broker = TestServer.in(TestServer.emptyHome("ended"), "--only", "broker").start();

    broker.close();

    assertThat(broker.process().status()).isZero();
  }

  private String askPayara(Account account) {
    Connection connection = server.connection();
    String url = "http://127.0.0.1:" + (connection.broker().port() + 2);
    ApiClient admin =
        new ApiClient(
            new Connection(url, connection.broker(), connection.accounts(), null), account);
    return admin.send(admin.request("/__asadmin/uptime").header("User-Agent", "hk2-agent")).body();
  }

  private static TestServer.Result serve(Path home, int port) {
    return TestServer.quakebrake(
        "serve", "--home", home.toString(), "--port", String.valueOf(port));
  }
}
