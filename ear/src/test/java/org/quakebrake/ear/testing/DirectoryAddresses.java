package org.quakebrake.ear.testing;

import java.util.stream.Stream;

/** Where the shared server looks for its directory. Nothing listens there but in a test of it. */
public final class DirectoryAddresses {
  public static final int LDAP_PORT = TestServer.freePort();
  public static final int PROVIDER_PORT = TestServer.freePort();
  public static final String ISSUER = "http://localhost:" + PROVIDER_PORT + "/realms/rail";
  public static final String BASE = "dc=example,dc=org";
  public static final String READER = "cn=quakebrake";
  public static final String SECRET = "the console's secret";

  private DirectoryAddresses() {}

  static String[] serveArguments() {
    return Stream.of(
            "ldap.url=ldap://127.0.0.1:" + LDAP_PORT,
            "ldap.base_dn=" + BASE,
            "ldap.bind_dn=" + READER,
            "ldap.password=" + SECRET,
            "oidc.issuer=" + ISSUER,
            "oidc.client_id=console",
            "oidc.client_secret=" + SECRET,
            "directory.viewers=CN=Staff, " + BASE,
            "directory.dispatchers=cn=control," + BASE + "; /control")
        .flatMap(setting -> Stream.of("--set", setting))
        .toArray(String[]::new);
  }
}
