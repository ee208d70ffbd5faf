package org.quakebrake.ear.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A self-signed key for 127.0.0.1, as the settings of a server and of those that trust it. */
public final class HostKey {
  private static final String PASSWORD = "for-a-test";

  private final Path keyStore;

  public HostKey(Path folder) {
    keyStore = folder.resolve("host.p12");
    keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-ext", "SAN=IP:127.0.0.1");
  }

  /** The arguments of a server that listens with this key. */
  public Stream<String> listening() {
    return Stream.of("--set", "tls.keystore=" + keyStore, "--set", "tls.password=" + PASSWORD);
  }

  /** The arguments of a server that connects to one which does. */
  public List<String> trusting() {
    Path certificate = keyStore.resolveSibling("host.pem");
    if (!Files.exists(certificate)) {
      keytool("-exportcert", "-rfc", "-file", certificate.toString());
    }
    return List.of("--set", "tls.trust=" + certificate);
  }

  private void keytool(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of(arguments));
    command.addAll(List.of("-keystore", keyStore.toString(), "-storepass", PASSWORD));
    Launched.awaitEnd(
        new Launched(new ProcessBuilder(command), keyStore.resolveSibling("keytool.out")).handle());
  }
}
