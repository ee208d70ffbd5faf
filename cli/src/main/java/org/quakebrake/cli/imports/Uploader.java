package org.quakebrake.cli.imports;

import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.quakebrake.cli.client.ApiClient;
import org.quakebrake.cli.terminal.Progress;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;
import org.quakebrake.formats.input.Json;
import org.quakebrake.formats.input.Limits;

/** Sends a file to the server, and shows how far the server is with it. */
record Uploader(ApiClient api) {
  private static final long ASKING_MS = 500;

  ImportReport send(ImportKind kind, String name, byte[] bytes, String query) {
    if (bytes.length > Limits.UPLOAD_BYTES) {
      throw Limits.tooLarge(name, Limits.UPLOAD_BYTES);
    }
    String ticket = UUID.randomUUID().toString();
    ScheduledExecutorService asker = Executors.newSingleThreadScheduledExecutor();
    try (Progress progress = new Progress("Importing " + name)) {
      progress.show(0);
      // If asking fails, the bar stands still; the import's own answer tells what went wrong.
      ScheduledFuture<?> asking =
          asker.scheduleWithFixedDelay(
              () -> ask(ticket, progress, asker), ASKING_MS, ASKING_MS, TimeUnit.MILLISECONDS);
      try {
        String path =
            "/api/v1/imports/"
                + kind.wireName()
                + "?name="
                + ApiClient.encode(name)
                + "&ticket="
                + ticket
                + "&"
                + query;
        return Json.MAPPER.convertValue(
            api.post(path, "application/octet-stream", bytes), ImportReport.class);
      } finally {
        asking.cancel(false);
        asker.shutdownNow();
      }
    }
  }

  private void ask(String ticket, Progress progress, ScheduledExecutorService asker) {
    double share = api.get("/api/v1/imports/progress/" + ticket).path("share").asDouble();
    if (share > 0 && !asker.isShutdown()) {
      progress.show(share);
    }
  }
}
