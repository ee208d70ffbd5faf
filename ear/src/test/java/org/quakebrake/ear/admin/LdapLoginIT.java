package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quakebrake.ear.testing.DirectoryAddresses.BASE;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import java.net.InetAddress;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.DirectoryAddresses;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.TestServer;

/** Logins from UnboundID's LDAP server. */
class LdapLoginIT {
  private static final String PASSWORD = "指令の pass (word)*";
  private static final int MAY_DISPATCH = 404;

  private final TestServer server = TestServer.shared();
  private final String admin = server.accounts().admin().user();
  private InMemoryDirectoryServer ldap;

  @BeforeEach
  void start() throws Exception {
    InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(BASE);
    config.setListenerConfigs(
        InMemoryListenerConfig.createLDAPConfig(
            "ldap", InetAddress.getLoopbackAddress(), DirectoryAddresses.LDAP_PORT, null));
    config.addAdditionalBindCredentials(DirectoryAddresses.READER, DirectoryAddresses.SECRET);
    config.setSchema(null);
    ldap = new InMemoryDirectoryServer(config);
    ldap.add("dn: " + BASE, "objectClass: domain");
    for (String name : List.of("Sato", "ito", "guest", admin)) {
      ldap.add(
          "dn: " + entry(name), "objectClass: person", "uid: " + name, "userPassword: " + PASSWORD);
    }
    ldap.add(
        "dn: cn=control," + BASE,
        "objectClass: groupOfNames",
        "member: " + entry("Sato"),
        "member: " + entry(admin));
    ldap.modify(
        entry("ito"), new Modification(ModificationType.ADD, "memberOf", "cn=staff," + BASE));
    ldap.startListening();
  }

  @AfterEach
  void stop() {
    ldap.shutDown(true);
  }

  @Test
  void groupsGiveRolesAndALocalAccountOutlastsTheDirectory() throws Exception {
    // An earlier test's unknown user may have found the directory down just now.
    Patience.await("the directory")
        .pollInterval(Duration.ofSeconds(2))
        .until(() -> stopAs("sato", PASSWORD) == MAY_DISPATCH);
    assertThat(stopAs("ito", PASSWORD)).as("a viewer").isEqualTo(403);
    assertThat(stopAs("guest", PASSWORD)).as("in no group").isEqualTo(401);
    assertThat(stopAs("sato", "")).isEqualTo(401);
    assertThat(stopAs("sat*", PASSWORD)).isEqualTo(401);
    assertThat(stopAs(admin, PASSWORD)).as("a local user's namesake").isEqualTo(401);

    try (Browser desk = new Browser(server)) {
      desk.logIn(new Account("SATO", PASSWORD)).open("/live.xhtml").awaitText("header", "sato");
      ldap.shutDown(true);
      desk.open("/live.xhtml").find("body[data-connection=live]");

      desk.logIn(new Account("guest", PASSWORD))
          .awaitText("#directory-down", "A local account still works");
      desk.screenshot("login-directory-down");
      desk.logIn(server.accounts().admin()).open("/admin/users.xhtml");
      desk.awaitText("main", "sato Directory").screenshot("admin-users-directory");

      ldap.modify(
          "cn=control," + BASE, new Modification(ModificationType.DELETE, "member", entry("Sato")));
      ldap.modify(
          entry("Sato"), new Modification(ModificationType.REPLACE, "userPassword", "another"));
      ldap.startListening();
      Patience.await("the end of the membership")
          .pollInterval(Duration.ofSeconds(2))
          .until(
              () ->
                  stopAs("sato", "another") == 401
                      && !desk.open("/admin/users.xhtml").text("main").contains("sato"));
    }
  }

  private int stopAs(String user, String password) {
    ApiClient api = new ApiClient(server.connection(), new Account(user, password));
    return api.send(
            api.request("/api/v1/segments/none/stop").POST(HttpRequest.BodyPublishers.noBody()))
        .statusCode();
  }

  private static String entry(String name) {
    return "uid=" + name + "," + BASE;
  }
}
