package org.quakebrake.formats.imports;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.quakebrake.core.input.WireName;

/**
 * How an import changes what is stored.
 *
 * @param examples the first few of each sort
 */
public record Changes(int added, int changed, int removed, int unchanged, List<Example> examples) {
  public static final int EXAMPLES_OF_A_SORT = 10;

  /** What happens to one item. */
  public enum Sort implements WireName {
    ADDED,
    CHANGED,
    REMOVED
  }

  public record Example(Sort sort, String item) {}

  /** Compares the items that are there, by id, with those that an import gives and removes. */
  public static <T> Changes of(
      Map<String, T> before, Map<String, T> given, Collection<String> removed) {
    List<String> added = given.keySet().stream().filter(id -> !before.containsKey(id)).toList();
    List<String> changed =
        given.keySet().stream()
            .filter(id -> before.containsKey(id) && !Objects.equals(before.get(id), given.get(id)))
            .toList();
    List<Example> examples =
        Stream.of(
                examples(Sort.REMOVED, removed),
                examples(Sort.CHANGED, changed),
                examples(Sort.ADDED, added))
            .flatMap(some -> some)
            .toList();
    return new Changes(
        added.size(),
        changed.size(),
        removed.size(),
        given.size() - added.size() - changed.size(),
        examples);
  }

  public String inWords() {
    return added
        + " added, "
        + changed
        + " changed, "
        + removed
        + " removed, "
        + unchanged
        + " already there";
  }

  private static Stream<Example> examples(Sort sort, Collection<String> items) {
    return items.stream().limit(EXAMPLES_OF_A_SORT).map(item -> new Example(sort, item));
  }
}
