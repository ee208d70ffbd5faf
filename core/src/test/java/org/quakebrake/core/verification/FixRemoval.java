package org.quakebrake.core.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quakebrake.core.testing.SharedData;

/**
 * The changes to the engine's source that bring one known fault back.
 *
 * @param check how the name of the check begins that must catch it, so that no side effect does
 * @param needs words that a history must have in its storyline to be worth playing
 */
record FixRemoval(
    String fault, String check, List<String> needs, List<Substitution> substitutions) {
  private static final Path CORE = SharedData.projectRoot().resolve("core");

  /** White space in {@code fixed} matches any, or none. */
  record Substitution(String file, String fixed, String faulty) {}

  static List<FixRemoval> all() throws IOException {
    List<FixRemoval> all = new ArrayList<>();
    String file = "";
    String fixed = "";
    for (String line : Files.readAllLines(CORE.resolve("src/test/resources/fix-removals.txt"))) {
      String text = line.isEmpty() ? "" : line.substring(1).strip();
      switch (line.isEmpty() ? '#' : line.charAt(0)) {
        case '#' -> {}
        case '*' -> {
          String[] parts = text.split(" => ");
          all.add(new FixRemoval(parts[0], parts[1], new ArrayList<>(), new ArrayList<>()));
        }
        case '~' -> all.get(all.size() - 1).needs.addAll(List.of(text.split(" ")));
        case '@' -> file = text;
        case '-' -> fixed = text;
        case '+' -> all.get(all.size() - 1).substitutions.add(new Substitution(file, fixed, text));
        default -> throw new IllegalArgumentException("fix-removals.txt: cannot read " + line);
      }
    }
    return all;
  }

  /** Each changed file's faulty source. Every text to be replaced must occur exactly once. */
  Map<String, String> faultySources() throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    for (Substitution one : substitutions) {
      Path path = CORE.resolve("src/main/java/org/quakebrake/core").resolve(one.file);
      String source =
          sources.containsKey(one.file) ? sources.get(one.file) : Files.readString(path);
      String loosely =
          Stream.of(one.fixed.replaceAll("\\s", "").split(""))
              .map(Pattern::quote)
              .collect(Collectors.joining("\\s*"));
      Matcher matcher = Pattern.compile(loosely).matcher(source);
      long found = matcher.results().count();
      if (found != 1) {
        throw new IllegalStateException(
            "fix-removals.txt, '"
                + fault
                + "': "
                + one.file
                + " has "
                + found
                + " of "
                + one.fixed);
      }
      sources.put(one.file, matcher.replaceFirst(Matcher.quoteReplacement(one.faulty)));
    }
    return sources;
  }
}
