package org.quakebrake.web.page;

import java.io.ByteArrayInputStream;
import org.primefaces.model.DefaultStreamedContent;
import org.primefaces.model.StreamedContent;

/** Files that a page offers. */
public final class Downloads {
  private Downloads() {}

  public static StreamedContent csv(String name, byte[] bytes) {
    return of(name, "text/csv;charset=UTF-8", bytes);
  }

  public static StreamedContent of(String name, String type, byte[] bytes) {
    return DefaultStreamedContent.builder().name(name).contentType(type).stream(
            () -> new ByteArrayInputStream(bytes))
        .build();
  }
}
