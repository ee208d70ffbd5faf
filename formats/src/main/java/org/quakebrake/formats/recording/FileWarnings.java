package org.quakebrake.formats.recording;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;

/** Gathers the warnings about miniSEED files, so that each sort is given once for each file. */
final class FileWarnings {
  private record Subject(String file, String sort) {}

  private final Map<Subject, Phrase> first = new LinkedHashMap<>();
  private final Map<Subject, Integer> counts = new HashMap<>();

  void add(String file, Phrase warning) {
    Subject subject = new Subject(file, warning.key());
    first.putIfAbsent(subject, warning);
    counts.merge(subject, 1, Integer::sum);
  }

  void skipped(String file, BadInputException damage) {
    add(file, Phrase.of("record.skippedBlock", damage.phrase()));
  }

  void tell(Consumer<Phrase> notes) {
    first.forEach(
        (subject, warning) -> {
          int more = counts.getOrDefault(subject, 1) - 1;
          notes.accept(more == 0 ? warning : Phrase.of("record.andMore", warning, more));
        });
  }
}
