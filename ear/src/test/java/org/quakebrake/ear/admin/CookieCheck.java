package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.client.Connection;

/** What a login's cookies must look like, on a server with TLS or without. */
public final class CookieCheck {
  private CookieCheck() {}

  public static void assertSafe(Connection server) {
    Account admin = server.accounts().admin();
    String form =
        "username="
            + ApiClient.encode(admin.user())
            + "&password="
            + ApiClient.encode(admin.password());
    boolean tls = server.url().startsWith("https:");

    HttpHeaders answer =
        new ApiClient(server)
            .send(
                HttpRequest.newBuilder(URI.create(server.url() + "/login"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form)))
            .headers();

    assertThat(answer.allValues("Set-Cookie"))
        .anyMatch(cookie -> cookie.startsWith("JSESSIONID="))
        .anyMatch(cookie -> cookie.startsWith("known-"))
        .allMatch(cookie -> cookie.contains("HttpOnly") && cookie.contains("SameSite=Lax"))
        .allMatch(cookie -> cookie.matches(".*; ?Secure(;.*)?") == tls, "Secure, under TLS alone");
    assertThat(answer.firstValue("Strict-Transport-Security").isPresent()).isEqualTo(tls);
  }
}
