package org.quakebrake.core.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Segment;

/** Gathers a comparison's findings, and says each once, with the things that it is true of. */
final class ChangeEffects {
  private static final int MOST_NAMED = 8;
  private static final int MOST_SENTENCES = 30;

  private final Map<Phrase, List<Object>> weakenings = new LinkedHashMap<>();
  private final Map<Phrase, List<Object>> others = new LinkedHashMap<>();

  void weakens(Phrase finding, Object... subjects) {
    add(weakenings, finding, subjects);
  }

  void also(Phrase finding, Object... subjects) {
    add(others, finding, subjects);
  }

  ProtectionChange result() {
    return new ProtectionChange(sentences(weakenings), sentences(others));
  }

  private static void add(Map<Phrase, List<Object>> findings, Phrase finding, Object[] subjects) {
    List<Object> named = findings.computeIfAbsent(finding, first -> new ArrayList<>());
    for (Object subject : subjects) {
      named.add(subject instanceof Segment segment ? nameOf(segment) : subject);
    }
  }

  private static String nameOf(Segment segment) {
    return segment.name().equals(segment.id())
        ? segment.id()
        : segment.name() + " (" + segment.id() + ")";
  }

  private static List<Phrase> sentences(Map<Phrase, List<Object>> findings) {
    List<Phrase> sentences = new ArrayList<>();
    findings.entrySet().stream()
        .limit(MOST_SENTENCES)
        .forEach(finding -> sentences.add(sentence(finding.getKey(), finding.getValue())));
    if (findings.size() > MOST_SENTENCES) {
      sentences.add(Phrase.of("change.more", findings.size() - MOST_SENTENCES));
    }
    return List.copyOf(sentences);
  }

  private static Phrase sentence(Phrase finding, List<Object> subjects) {
    return subjects.isEmpty() ? finding : Phrase.of("change.of", finding, some(subjects));
  }

  /** The first few, and how many more there are. */
  static Object some(List<?> subjects) {
    return subjects.size() > MOST_NAMED
        ? Phrase.of(
            "change.andMore",
            List.copyOf(subjects.subList(0, MOST_NAMED)),
            subjects.size() - MOST_NAMED)
        : List.copyOf(subjects);
  }
}
