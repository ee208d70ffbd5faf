package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.quakebrake.cli.client.Account;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Staff;
import org.quakebrake.formats.input.Limits;

class WebSecurityIT extends AdminPageFixture {
  private static Account viewer;
  private static Account dispatcher;

  @BeforeAll
  static void addStaff() {
    viewer = Staff.add(server, desk.browser(), "viewer");
    dispatcher = Staff.add(server, desk.browser(), "dispatcher");
  }

  @Test
  void withoutALoginOnlyHealthAndTheLoginPageAnswer() {
    Visitor stranger = new Visitor(server);

    assertThat(stranger.get("/health/live").statusCode()).isEqualTo(200);
    assertThat(stranger.get("/login.xhtml").statusCode()).isEqualTo(200);
    assertThat(stranger.get("/push").statusCode()).isEqualTo(401);
    for (String page :
        List.of("/", "/live.xhtml", "/admin/users.xhtml", "/css/../admin/users.xhtml")) {
      assertThat(header(stranger.get(page), "Location")).as(page).isEqualTo("/login.xhtml");
    }
    HttpResponse<String> api = stranger.get("/api/v1/segments");
    assertThat(api.statusCode()).isEqualTo(401);
    assertThat(header(api, "WWW-Authenticate")).startsWith("Basic");
    assertThat(header(api, "Content-Type")).startsWith("application/problem+json");
  }

  @Test
  void viewersAndDispatchersAreRefusedEveryAdministratorsPageAndRoute() {
    for (Account account : List.of(viewer, dispatcher)) {
      Visitor visitor = new Visitor(server);
      visitor.logIn(account);
      assertThat(visitor.get("/password.xhtml").statusCode()).isEqualTo(200);
      for (String page : EveryPageIT.PAGES) {
        assertThat(visitor.get("/admin/" + page + ".xhtml").statusCode()).as(page).isEqualTo(403);
        assertThat(visitor.post("/admin/" + page + ".xhtml", "list=list").statusCode())
            .as(page)
            .isEqualTo(403);
      }
      for (String route : List.of("imports/stations", "timetable/rollback")) {
        HttpResponse<String> refused = post(account, route);
        assertThat(refused.statusCode()).as(route).isEqualTo(403);
        assertThat(header(refused, "Content-Type")).startsWith("application/problem+json");
      }
    }
    assertThat(post(viewer, "segments/none/stop").statusCode()).isEqualTo(403);
    assertThat(post(dispatcher, "segments/none/stop").statusCode()).isEqualTo(404);
  }

  @Test
  void anotherSitesPageCanUseNeitherTheSessionNorRememberedBasicCredentials() {
    Visitor visitor = new Visitor(server);
    visitor.logIn(dispatcher);
    for (String[] from :
        new String[][] {
          {"Sec-Fetch-Site", "cross-site"},
          {"Sec-Fetch-Site", "same-site"},
          {"Origin", "http://elsewhere.invalid"},
          {"Origin", "null"}
        }) {
      assertThat(post(dispatcher, "segments/none/stop", from).statusCode())
          .as(from[1])
          .isEqualTo(403);
      for (String path : List.of("/live.xhtml", "/login", "/logout")) {
        assertThat(visitor.post(path, "", from).statusCode())
            .as(path + " from " + from[1])
            .isEqualTo(403);
      }
    }

    assertThat(post(dispatcher, "segments/none/stop", "Origin", server.url("")).statusCode())
        .isEqualTo(404);
    assertThat(visitor.get("/api/v1/stations").statusCode())
        .as("a session reads the API")
        .isEqualTo(200);
    assertThat(visitor.post("/api/v1/segments/none/stop", "").statusCode())
        .as("but does not write")
        .isEqualTo(401);
  }

  @Test
  void aLoginOutlastsItsSessionButNotALogoutANewPasswordOrADisabledUser() {
    Account account = Staff.add(server, desk.browser(), "viewer");
    Visitor visitor = new Visitor(server);
    visitor.logIn(account);
    String[] token = visitor.tokenAlone();
    Visitor resumed = new Visitor(server);
    assertThat(resumed.get("/live.xhtml", token).statusCode()).isEqualTo(200);
    assertThat(resumed.get("/admin/users.xhtml").statusCode()).isEqualTo(403);

    visitor.post("/logout", "");
    assertThat(resumed.get("/live.xhtml").statusCode()).as("its other session").isEqualTo(303);
    assertThat(new Visitor(server).get("/live.xhtml", token).statusCode()).isEqualTo(303);

    visitor.logIn(account);
    Account changed = new Account(account.user(), "another " + account.password());
    desk.settle()
        .pressInRow(account.user(), "reset")
        .fill("reset:password", changed.password())
        .press("reset:save");
    assertThat(new Visitor(server).get("/live.xhtml", visitor.tokenAlone()).statusCode())
        .isEqualTo(303);

    visitor.logIn(changed);
    assertThat(new Visitor(server).get("/live.xhtml", visitor.tokenAlone()).statusCode())
        .isEqualTo(200);
    desk.pressInRow(account.user(), "edit")
        .press("editor:enabled")
        .press("editor:save")
        .expect("list:rows", "Disabled");
    assertThat(new Visitor(server).get("/live.xhtml", visitor.tokenAlone()).statusCode())
        .isEqualTo(303);
  }

  @Test
  void aLoginStartsANewSessionWithSafeCookiesAndLeadsToThePageAskedFor() {
    Visitor visitor = new Visitor(server);
    visitor.logIn(viewer);
    String earlier = visitor.sessionId();

    visitor.logIn(dispatcher);
    assertThat(visitor.sessionId()).isNotEqualTo(earlier);
    CookieCheck.assertSafe(server.connection());
    assertThat(
            new Visitor(server).get("/live.xhtml", "Cookie", "JSESSIONID=" + earlier).statusCode())
        .isEqualTo(303);

    visitor.post("/logout", "");
    assertThat(visitor.get("/alert.xhtml?id=a-1").statusCode()).isEqualTo(303);
    assertThat(header(visitor.logIn(viewer), "Location")).isEqualTo("/alert.xhtml?id=a-1");
  }

  @Test
  void everyAnswerCarriesAPolicyThatAllowsNoInlineScript() {
    Visitor visitor = new Visitor(server);
    visitor.logIn(viewer);
    for (String path :
        List.of(
            "/",
            "/login.xhtml",
            "/password.xhtml",
            "/api/v1/stations",
            "/img/icon.svg",
            "/admin/users.xhtml",
            "/nowhere.xhtml")) {
      assertThat(header(visitor.get(path), "Content-Security-Policy"))
          .as(path)
          .contains("default-src", "frame-ancestors 'none'")
          .doesNotContainPattern("(script|default)-src[^;]*unsafe");
    }
  }

  @Test
  void anErrorPageSaysThatItShowsNoAlertsAndRepeatsNothingOfTheRequest() {
    Visitor visitor = new Visitor(server);
    visitor.logIn(viewer);
    Map.of(
            "Your role", visitor.get("/admin/users.xhtml"),
            "no such page", visitor.get("/nowhere.xhtml"),
            "There is no such", visitor.get("/css/nowhere.css"),
            "The request failed", visitor.post("/alerts.xhtml", "jakarta.faces.ViewState=nowhere"))
        .forEach(
            (cause, page) -> {
              assertThat(page.statusCode()).as(cause).isGreaterThan(400);
              assertThat(page.body())
                  .contains(cause, "shows no alerts")
                  .doesNotContain("nowhere", "Exception", "Payara");
            });
    assertThat(visitor.get("/nowhere", "Accept-Language", "ja").body()).contains("存在しません");
  }

  @Test
  void aFloodOfWrongPasswordsForADispatcherIsTurnedAwayAndTheDispatcherStillLogsIn() {
    Account target = Staff.add(server, desk.browser(), "dispatcher");
    Visitor controlRoom = new Visitor(server);
    controlRoom.logIn(target);
    ExecutorService guessers = Executors.newFixedThreadPool(12);
    try {
      Account wrong = new Account(target.user(), "a wrong password");
      List<CompletableFuture<Integer>> guesses =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> post(wrong, "segments/none/stop").statusCode(), guessers))
              .limit(40)
              .toList();
      Patience.await("a guess turned away")
          .until(() -> guesses.stream().anyMatch(guess -> guess.getNow(0) == 429));

      assertThat(header(controlRoom.logIn(target), "Location")).isEqualTo("/");
      assertThat(guesses.stream().map(CompletableFuture::join)).containsOnly(401, 429);
      assertThat(post(target, "segments/none/stop").statusCode()).as("never locked").isEqualTo(404);
    } finally {
      guessers.shutdownNow();
    }
  }

  @Test
  void aBodyPastItsLimitIsRefusedWithTheLimit() {
    ApiClient api = server.api();
    Map.of("triggers/none/mark", 1, "warnings", 2)
        .forEach(
            (route, megabytes) -> {
              HttpResponse<String> refused =
                  api.send(
                      api.request("/api/v1/" + route)
                          .POST(
                              HttpRequest.BodyPublishers.ofByteArray(
                                  new byte[(megabytes << 20) + 1])));

              assertThat(refused.statusCode()).as(route).isEqualTo(413);
              assertThat(refused.body()).contains("larger than the limit of " + megabytes + " MB");
            });
  }

  @Test
  void anUploadThatIsTooLargeOrNotAnAdministratorsIsRefusedBeforeItIsSent() throws IOException {
    Visitor administrator = new Visitor(server);
    administrator.logIn(server.accounts().admin());
    Visitor watcher = new Visitor(server);
    watcher.logIn(viewer);
    long tooLarge = 5L << 30;

    assertThat(
            announceUpload(
                "/api/v1/imports/history",
                tooLarge,
                "Authorization: " + server.accounts().admin().basic()))
        .contains(" 413 ", "larger than the limit of");
    assertThat(
            announceUpload(
                "/admin/imports.xhtml",
                tooLarge,
                "Cookie: JSESSIONID=" + administrator.sessionId()))
        .contains(" 413 ", "larger than the limit of 128 MB");
    for (String page :
        List.of("/login.xhtml", "/jakarta.faces.resource/core.js.xhtml", "/live.xhtml")) {
      assertThat(announceUpload(page, 1000, "Cookie: JSESSIONID=" + watcher.sessionId()))
          .as(page)
          .contains(" 415 ", "Only an administrator");
    }
  }

  @Test
  void theBrowserNamesTheLimitOfAFileThatIsTooLarge() throws IOException {
    Path large = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(Limits.UPLOAD_BYTES + 1L);
    }

    desk.open("imports").upload("history:file", large).expectRefusal("must not be larger than");
    desk.open("settings").upload("upload:file", large).expectRefusal("must not be larger than 1");
  }

  /** Sends the headers of an upload and none of its body, and gives the problem that comes back. */
  private static String announceUpload(String path, long bytes, String login) throws IOException {
    URI address = URI.create(server.url(""));
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout((int) Patience.LIMIT.toMillis());
      String head =
          String.join(
              "\r\n",
              "POST " + path + " HTTP/1.1",
              "Host: " + address.getAuthority(),
              login,
              "Content-Type: multipart/form-data; boundary=part",
              "Content-Length: " + bytes,
              "\r\n");
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      return new Scanner(socket.getInputStream(), StandardCharsets.UTF_8)
          .findWithinHorizon("[^}]*}", 0);
    }
  }

  private static HttpResponse<String> post(Account account, String route, String... headers) {
    ApiClient api = new ApiClient(server.connection(), account);
    HttpRequest.Builder request =
        api.request("/api/v1/" + route)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString("{\"note\": \"Test\"}"));
    return api.send(headers.length == 0 ? request : request.headers(headers));
  }

  private static String header(HttpResponse<?> response, String name) {
    return String.join(", ", response.headers().allValues(name));
  }
}
