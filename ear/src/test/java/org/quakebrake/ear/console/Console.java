package org.quakebrake.ear.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.cli.client.Account;
import org.quakebrake.ear.testing.Browser;
import org.quakebrake.ear.testing.Patience;
import org.quakebrake.ear.testing.Site;
import org.quakebrake.ear.testing.Staff;
import org.quakebrake.ear.testing.TestServer;

/** One browser for all the console's tests, and what they do with it. */
final class Console {
  private static @Nullable Console shared;

  final TestServer server = TestServer.shared();
  final Browser browser = new Browser(server);
  final Account dispatcher = Staff.add(server, browser, "dispatcher");
  final Account viewer = Staff.add(server, browser, "viewer");

  private Console() {}

  static synchronized Console shared() {
    if (shared == null) {
      shared = new Console();
      Runtime.getRuntime().addShutdownHook(new Thread(shared.browser::close));
    }
    return shared;
  }

  /** Logs in, and waits until the Live page is connected. */
  Browser live(Account account) {
    browser.open("/login.xhtml").logIn(account).errors();
    return visit("/live.xhtml");
  }

  Browser visit(String path) {
    browser.open(path).find("body[data-connection=live]");
    return browser;
  }

  Object script(String code, Object... arguments) {
    return browser.driver().executeScript(code, arguments);
  }

  /** The segment's row among those that need attention; empty if it has none. */
  String row(Site site) {
    return (String)
        script(
            "return document.getElementById('next-' + arguments[0])?.closest('tr').innerText ?? ''",
            site.id());
  }

  void awaitRow(Site site, String text) {
    browser.until("'" + text + "' in the row of " + site.id(), () -> row(site).contains(text));
  }

  void awaitState(Site site, String state) {
    browser.find("#diagram [data-segment='" + site.id() + "'][data-state=" + state + "]");
  }

  /** Opens the segment's dialog as someone without a mouse would. */
  Browser openDialog(Site site) {
    browser.until(
        "the diagram's button",
        () -> {
          browser.find("#diagram [data-segment='" + site.id() + "']").sendKeys("\n");
          return true;
        });
    return browser.awaitText("#order\\:segment_label", site.id());
  }

  /** Waits for the segment's state in the open dialog. */
  Browser awaitInDialog(String text) {
    return browser.awaitText("#order\\:state", text);
  }

  String typed(String field) {
    return (String) script("return document.getElementById('order:' + arguments[0]).value", field);
  }

  /** Runs some steps in a window of that size. */
  void onScreen(int width, int height, Runnable steps) {
    browser.resize(width, height);
    try {
      steps.run();
    } finally {
      browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Clicks something that downloads a file into an empty folder, and gives the file. */
  Path download(String selector, Path folder) throws IOException {
    Files.createDirectories(folder);
    browser
        .driver()
        .executeCdpCommand(
            "Browser.setDownloadBehavior",
            Map.of("behavior", "allow", "downloadPath", folder.toString()));
    browser.click(selector);
    return Patience.await("a download")
        .until(
            () -> {
              try (Stream<Path> files = Files.list(folder)) {
                return files
                    .filter(file -> file.toString().matches(".*\\.(csv|zip|html)"))
                    .findAny();
              }
            },
            Optional::isPresent)
        .orElseThrow();
  }
}
