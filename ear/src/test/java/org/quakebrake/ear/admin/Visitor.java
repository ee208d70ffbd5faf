package org.quakebrake.ear.admin;

import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.TestServer;

/** A plain HTTP client with cookies of its own, which follows no redirect. */
public final class Visitor {
  private final TestServer server;
  private final CookieManager cookies = new CookieManager();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();

  public Visitor(TestServer server) {
    this.server = server;
  }

  public HttpResponse<String> logIn(Account account) {
    return post(
        "/login",
        "username="
            + ApiClient.encode(account.user())
            + "&password="
            + ApiClient.encode(account.password()));
  }

  public HttpResponse<String> get(String path, String... headers) {
    return send(request(path, headers));
  }

  HttpResponse<String> post(String path, String form, String... headers) {
    return send(
        request(path, headers)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  String sessionId() {
    return cookie("JSESSIONID");
  }

  /** The header with which the login is taken up again, with no session. */
  public String[] tokenAlone() {
    return new String[] {"Cookie", "login=" + cookie("login")};
  }

  private String cookie(String name) {
    return cookies.getCookieStore().getCookies().stream()
        .filter(cookie -> cookie.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  private HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.url(path))).timeout(Patience.LIMIT);
    return headers.length == 0 ? request : request.headers(headers);
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }
}
