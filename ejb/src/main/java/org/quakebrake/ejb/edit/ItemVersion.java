package org.quakebrake.ejb.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;

/**
 * An item's values at some time. An edit carries the version that its editor saw, so a stale one
 * can be told exactly what changed, and an import that changes nothing makes none stale.
 */
public final class ItemVersion {
  private final Phrase item;
  private final Map<Phrase, Object> values = new LinkedHashMap<>();

  public ItemVersion(Phrase item) {
    this.item = item;
  }

  public ItemVersion with(Phrase field, @Nullable Object value) {
    values.put(field, value == null || List.of().equals(value) ? Phrase.of("edit.none") : value);
    return this;
  }

  /** The values in English, for the audit log. */
  public String values() {
    return values.entrySet().stream()
        .filter(value -> !value.getValue().equals(Phrase.of("edit.none")))
        .map(value -> Phrase.of("phrase.sentences", value.getKey(), value.getValue()).toString())
        .collect(Collectors.joining(", "));
  }

  /**
   * Gives the stored item, or refuses an edit of one that has changed or gone since it was seen.
   */
  public static <T> T requireUnchanged(
      T seen, @Nullable T stored, Function<T, ItemVersion> versionOf) {
    ItemVersion was = versionOf.apply(seen);
    if (stored == null) {
      throw new StaleEditException(Phrase.of("edit.gone", was.item));
    }
    List<Phrase> differences = new ArrayList<>();
    versionOf
        .apply(stored)
        .values
        .forEach(
            (field, is) -> {
              Object old = Objects.requireNonNull(was.values.get(field));
              if (!old.equals(is)) {
                differences.add(Phrase.of("edit.difference", field, old, is));
              }
            });
    if (!differences.isEmpty()) {
      throw new StaleEditException(Phrase.of("edit.changed", was.item, differences));
    }
    return stored;
  }
}
