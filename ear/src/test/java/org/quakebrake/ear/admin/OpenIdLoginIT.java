package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.DirectoryAddresses;
import org.quakebrake.ear.testing.Launched;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.formats.input.Json;

/** Logins through OpenID Connect. The provider is at localhost, and so on another site. */
class OpenIdLoginIT {
  private final TestServer server = TestServer.shared();

  @Test
  void onlyATokenThatIsRightInEveryWayLogsIn() throws Exception {
    try (Browser desk = new Browser(server)) {
      tryProvider(desk).awaitText("#login-error", "cannot be reached");
      try (MockOpenIdProvider provider = new MockOpenIdProvider()) {
        desk.open("/restart.xhtml").click("#provider").awaitText("header", "kato");
        assertThat(desk.driver().getCurrentUrl()).endsWith("/restart.xhtml");
        desk.find("#speed");

        List<UnaryOperator<JWTClaimsSet.Builder>> faults =
            List.of(
                claims -> claims.issuer("http://localhost/other"),
                claims -> claims.audience("other"),
                claims -> claims.claim("nonce", "other"),
                claims -> claims.claim("exp", 1_000_000_000),
                claims -> claims.subject("a later Kato"),
                claims -> claims.claim("preferred_username", server.accounts().admin().user()),
                claims -> claims.claim("groups", List.of("/control/visitors")));
        for (UnaryOperator<JWTClaimsSet.Builder> fault : faults) {
          provider.change = fault;
          tryProvider(desk).awaitText("#login-error", "not let in");
        }
        provider.change = UnaryOperator.identity();
        desk.open("/login?code=c&state=another-browsers").awaitText("#login-error", "not let in");
        provider.signingKey = new RSAKeyGenerator(2048).generate();
        tryProvider(desk).awaitText("#login-error", "not let in");
      }
    }
  }

  /** Keycloak takes minutes to start, so this runs only with {@code -Dkeycloak=DIR}. */
  @Test
  @EnabledIfSystemProperty(named = "keycloak", matches = ".+")
  void aDispatcherLogsInAtKeycloak(@TempDir Path folder) throws IOException {
    Path keycloak = Path.of(System.getProperty("keycloak"));
    Files.writeString(
        Files.createDirectories(keycloak.resolve("data/import")).resolve("rail-realm.json"),
        Json.write(realm()));
    ProcessBuilder command =
        new ProcessBuilder(
            keycloak.resolve("bin/kc.sh").toString(),
            "start-dev",
            "--import-realm",
            "--db=dev-mem",
            "--cache=local",
            "--http-host=127.0.0.1",
            "--http-port=" + DirectoryAddresses.PROVIDER_PORT);
    try (Launched provider = new Launched(command, folder.resolve("keycloak.out"));
        Browser desk = new Browser(server)) {
      provider.awaitLine("Listening on");
      desk.until("Keycloak's form", () -> !tryProvider(desk).all("#kc-login").isEmpty());
      desk.type("#username", "mori")
          .type("#password", "secret")
          .click("#kc-login")
          .awaitText("header", "mori");
      desk.open("/restart.xhtml").find("#speed");
    }
  }

  private Map<String, Object> realm() {
    Map<String, Object> groupsClaim =
        Map.of(
            "name",
            "groups",
            "protocol",
            "openid-connect",
            "protocolMapper",
            "oidc-group-membership-mapper",
            "config",
            Map.of("claim.name", "groups", "id.token.claim", "true", "full.path", "true"));
    return Map.of(
        "realm",
        "rail",
        "enabled",
        true,
        "groups",
        List.of(Map.of("name", "control")),
        "users",
        List.of(
            Map.of(
                "username",
                "mori",
                "enabled",
                true,
                "email",
                "mori@example.org",
                "firstName",
                "A",
                "lastName",
                "Mori",
                "groups",
                List.of("/control"),
                "credentials",
                List.of(Map.of("type", "password", "value", "secret")))),
        "clients",
        List.of(
            Map.of(
                "clientId",
                "console",
                "secret",
                DirectoryAddresses.SECRET,
                "redirectUris",
                List.of(server.url("/login")),
                "attributes",
                Map.of("pkce.code.challenge.method", "S256"),
                "protocolMappers",
                List.of(groupsClaim))));
  }

  private static Browser tryProvider(Browser desk) {
    desk.open("/login.xhtml").driver().manage().deleteAllCookies();
    return desk.click("#provider");
  }
}
