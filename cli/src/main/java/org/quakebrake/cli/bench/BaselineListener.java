package org.quakebrake.cli.bench;

import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A message-driven bean that is set up like the application's listener for frames, and does nothing
 * with them. Only the benchmark deploys it, on a server of its own, to measure against.
 */
public class BaselineListener implements MessageListener {
  @Override
  public void onMessage(Message message) {}

  /** Writes a web module, the kind that can prefer its own classes, with this class in it. */
  static Path writeModule(Path war) throws IOException {
    String own = BaselineListener.class.getName().replace('.', '/') + ".class";
    Map<String, String> files = new TreeMap<>(Map.of("WEB-INF/classes/" + own, "/" + own));
    for (String descriptor : List.of("ejb-jar.xml", "glassfish-ejb-jar.xml", "glassfish-web.xml")) {
      files.put("WEB-INF/" + descriptor, "baseline-" + descriptor);
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(war))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        try (InputStream in = BaselineListener.class.getResourceAsStream(file.getValue())) {
          Objects.requireNonNull(in).transferTo(zip);
        }
      }
    }
    return war;
  }
}
