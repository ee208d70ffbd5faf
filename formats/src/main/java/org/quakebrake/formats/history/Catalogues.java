package org.quakebrake.formats.history;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quakebrake.core.history.Hypocentre;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.formats.input.Archives;
import org.quakebrake.formats.input.Encodings;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.Limits;
import org.quakebrake.formats.input.SafeXml;

/** Reads a catalogue of past earthquakes. Its format is known by its content. */
public final class Catalogues {
  /** What an archive holds beside its catalogues. */
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i)(readme|licen[cs]e).*|.*\\.(md|pdf|html?|docx?|png|jpe?g)");

  private Catalogues() {}

  /** Reads a file, which may be gzipped, or an archive of such files. */
  public static Imported<List<Hypocentre>> read(String source, byte[] bytes) {
    CatalogueEntries findings = new CatalogueEntries(source);
    Archives.forEach(
        source,
        bytes,
        member -> {
          if (!member.path().equals(source) && DOCUMENT.matcher(member.name()).matches()) {
            findings.remark(Phrase.of("catalogue.document", member.path()));
          } else {
            read(member, findings);
          }
        });
    return findings.result();
  }

  private static void read(Archives.Member file, CatalogueEntries findings) {
    if (SafeXml.looksLikeXml(file.bytes())) {
      QuakeMlEvents.read(file.path(), file.bytes(), findings);
      return;
    }
    // Counting the lines refuses a file at once that would take a minute to fill the heap.
    Limits.checkHypocentres(file.path(), findings.size() + lines(file.bytes()) - 1);
    String text = Encodings.decode(file.path(), file.bytes());
    if (JmaRecords.fits(text)) {
      JmaRecords.read(file.path(), text, findings);
    } else {
      CatalogueTable.read(file.path(), text, findings);
    }
  }

  private static long lines(byte[] bytes) {
    return IntStream.range(0, bytes.length).filter(at -> bytes[at] == '\n').count();
  }
}
