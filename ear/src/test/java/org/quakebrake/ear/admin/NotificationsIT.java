package org.quakebrake.ear.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.quakebrake.core.synthetic.Quake;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Sensors;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.TestServer;
import org.quakebrake.ear.testing.TrainControlClient;
import org.quakebrake.formats.input.Json;

/** One night, as a mailbox and a webhook hear of it, and as its report tells it. */
class NotificationsIT extends AdminPageFixture {
  private static final String KEY = "the pager's signing key";
  private static final String PASSWORD = "the mail server's password";

  private final Site site = Site.at("told" + unique, -62, -20);
  private final String line = "Line " + unique;
  private final List<JsonNode> paged = new CopyOnWriteArrayList<>();
  private final int mailPort = TestServer.freePort();
  private final GreenMail mail = new GreenMail(smtp(mailPort));
  private HttpServer hooks;

  @BeforeEach
  void listen() throws IOException {
    hooks = HttpServer.create(new InetSocketAddress("127.0.0.1", TestServer.freePort()), 0);
    hooks.createContext("/silent", exchange -> {});
    hooks.createContext(
        "/pager",
        exchange -> {
          byte[] body = exchange.getRequestBody().readAllBytes();
          boolean signed = isSigned(exchange.getRequestHeaders(), body);
          if (signed) {
            paged.add(Json.MAPPER.readTree(body));
          }
          exchange.sendResponseHeaders(signed ? 204 : 401, -1);
        });
    hooks.start();
  }

  @AfterEach
  void stopListening() {
    hooks.stop(0);
    mail.stop();
  }

  @Test
  void peopleAreToldFromTheStopToTheRestartThoughTheMailServerIsDownAtFirst() throws Exception {
    byte[] segment =
        new String(site.segmentFile(), StandardCharsets.UTF_8)
            .replace("Test line", line)
            .getBytes(StandardCharsets.UTF_8);
    server
        .api()
        .post("/api/v1/imports/segments?add=true&name=a.geojson", "application/geo+json", segment);
    server.api().importFile("stations", "a.csv", Site.stationFile(site.station()));
    try (Sensors sensors = Sensors.start(server, site.station());
        TrainControlClient control = new TrainControlClient(server)) {
      addRecipients();
      sensors.play(site.strongQuake());
      String alert = control.awaitStop(site.id()).alert();

      assertThat(page("stop").path("status").asText()).isEqualTo("exercise");
      showsThatTheMailWaitsAndSendsItWhenAsked();
      page("tasks");
      List<JsonNode> tasks = server.list("/api/v1/inspections?segment=" + site.id());
      tasks.forEach(task -> onTask(task, "assign", Map.of("team", "北班")));
      sensors.play(new Quake(Instant.now(), site.place().moved(90, 8), 5, 5.3));
      assertThat(page("crew_warning").at("/tasks/0/team").asText()).isEqualTo("北班");
      releaseOnceTheShakingIsOver();
      assertThat(page("restart").at("/segments/0/state").asText()).isEqualTo("running");

      Patience.await("the last mail").until(() -> String.join("", subjects()).contains("運転再開"));
      assertThat(subjects()).allMatch(subject -> subject.startsWith("【訓練】"));
      assertThat(String.join("", subjects()))
          .containsSubsequence("運転見合わせ", "点検作業", "作業班は退避", "運転再開")
          .containsOnlyOnce("運転見合わせ");
      assertThat(paged).extracting(message -> message.path("id").asText()).doesNotHaveDuplicates();
      theAlertsPageOffersTheReportAndTheTasks(alert);
    }
    desk.open("recipients");
    desk.browser().screenshot("admin-recipients");
    assertThat(desk.browser().driver().getPageSource() + server.log())
        .doesNotContain(KEY, PASSWORD, "t0ken");
    for (String name : List.of("Depot", "Pager", "Silent")) {
      desk.pressInRow(name + unique, "remove").confirm();
    }
    desk.press("mail:remove").confirm();
  }

  private void addRecipients() {
    desk.open("recipients")
        .press("mail:edit")
        .fill("server:host", "127.0.0.1")
        .fill("server:port", String.valueOf(mailPort))
        .fill("server:login", "quakebrake")
        .fill("server:password", PASSWORD)
        .fill("server:sender", "quakebrake");
    tick("server:encryption", "None");
    desk.press("server:save").expectRefusal("is not one mail address");
    desk.browser().screenshot("admin-mail-server");
    desk.fill("server:sender", "quakebrake@example.org")
        .fill("server:password", PASSWORD)
        .press("server:save");
    desk.expect("mail", "127.0.0.1:" + mailPort);

    startRecipient("Depot", "Mail").fill("editor:address", "depot@example.org");
    tick("editor:language", "日本語");
    desk.press("editor:save").expect("list", "depot@example.org");
    for (String name : List.of("Silent", "Pager")) {
      startRecipient(name, "Webhook")
          .fill(
              "editor:address",
              "http://127.0.0.1:"
                  + hooks.getAddress().getPort()
                  + "/"
                  + name.toLowerCase(Locale.ROOT)
                  + "?t0ken")
          .fill("editor:key", KEY);
      desk.browser().screenshot("admin-recipient");
      desk.press("editor:save").expect("list", name + unique);
    }
    desk.pressInRow("Pager" + unique, "test");
    assertThat(page("test").path("text").asText()).contains("only a test");
  }

  private AdminBrowser startRecipient(String name, String medium) {
    desk.press("list:add").fill("editor:name", name + unique);
    tick("editor:medium", medium);
    tick("editor:lines", line);
    return desk;
  }

  private void tick(String field, String label) {
    desk.browser()
        .until(
            label + " in " + field,
            () -> {
              Optional<WebElement> choice =
                  desk.browser().all(AdminBrowser.id(field) + " label").stream()
                      .filter(one -> one.getText().equals(label))
                      .findFirst();
              choice.ifPresent(WebElement::click);
              return choice.isPresent();
            });
    desk.settle();
  }

  private void showsThatTheMailWaitsAndSendsItWhenAsked() {
    Patience.await("the failed attempt")
        .until(
            () ->
                desk.browser()
                    .open("/notifications.xhtml")
                    .text("tbody")
                    .contains("No connection."));
    desk.settle().click("details.notification summary").browser().screenshot("notifications");
    mail.start();
    mail.setUser("quakebrake@example.org", "quakebrake", PASSWORD);
    desk.pressInRow("No connection.", "retry");
    Patience.await("the stop's mail").until(() -> !subjects().isEmpty());
  }

  private void releaseOnceTheShakingIsOver() {
    Patience.await("the release")
        .pollInterval(Duration.ofSeconds(1))
        .ignoreExceptions()
        .until(
            () -> {
              server
                  .api()
                  .post(
                      "/api/v1/segments/" + site.id() + "/release",
                      Map.of(
                          "note",
                          "点検完了",
                          "inspection",
                          "=異常なし",
                          "version",
                          site.segment(server).path("version").asLong()));
              return true;
            });
  }

  private void theAlertsPageOffersTheReportAndTheTasks(String alert) throws Exception {
    desk.browser().open("/alert.xhtml?id=" + alert).screenshot("alert-documents");
    HttpResponse<byte[]> report =
        fetch(desk.browser().find("#pdf a, a#pdf").getDomProperty("href"));
    assertThat(report.headers().firstValue("Content-Type")).contains("application/pdf");
    assertThat(text(report))
        .containsSubsequence("Incident report", "Acknowledged", "北班", "点検完了", "Minutes lost")
        .contains("EXERCISE");
    String path = server.url("/api/v1/alerts/" + alert + "/report?lang=");
    assertThat(text(fetch(path + "ja"))).contains("事象報告書", "訓練", "支障時間");
    assertThat(fetch(path + "fr").statusCode()).isEqualTo(400);
    assertThat(fetch(server.url("/api/v1/alerts/none/report")).statusCode()).isEqualTo(404);

    byte[] book = fetch(desk.browser().find("#tasks a, a#tasks").getDomProperty("href")).body();
    StringBuilder parts = new StringBuilder();
    try (ZipFile zip = new ZipFile(Files.write(folder.resolve("tasks.xlsx"), book).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertThat(parts).contains(site.id(), "Tasks (EXERCISE)");
  }

  private static HttpResponse<byte[]> fetch(String url) throws Exception {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .send(
            server.api().request(url.substring(url.indexOf("/api/v1"))).build(),
            HttpResponse.BodyHandlers.ofByteArray());
  }

  private static String text(HttpResponse<byte[]> pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.body())) {
      return new PDFTextStripper().getText(document);
    }
  }

  private static void onTask(JsonNode task, String action, Object body) {
    server.api().post("/api/v1/inspections/" + task.path("id").asText() + "/" + action, body);
  }

  /** The first message of a kind that the webhook got, with a right signature. */
  private JsonNode page(String kind) {
    return Patience.await("a webhook's " + kind)
        .until(
            () ->
                paged.stream()
                    .filter(message -> message.path("kind").asText().equals(kind))
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  private List<String> subjects() throws MessagingException {
    List<String> subjects = new ArrayList<>();
    for (MimeMessage message : mail.getReceivedMessages()) {
      subjects.add(message.getSubject());
    }
    return subjects;
  }

  private static ServerSetup smtp(int port) {
    ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(Patience.LIMIT.toMillis());
    return setup;
  }

  private static boolean isSigned(Headers headers, byte[] body) throws IOException {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(KEY.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
      mac.update(
          (headers.getFirst("QuakeBrake-Delivery")
                  + "."
                  + headers.getFirst("QuakeBrake-Timestamp")
                  + ".")
              .getBytes(StandardCharsets.UTF_8));
      return ("sha256=" + HexFormat.of().formatHex(mac.doFinal(body)))
          .equals(headers.getFirst("QuakeBrake-Signature"));
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }
}
