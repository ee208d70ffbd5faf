package org.quakebrake.ejb.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Phrase;

/**
 * What people changed by hand in the items of one kind, so that imports can keep it. A value was
 * set by hand if it differs from what the item's file last gave.
 */
public final class HandEdits<T> {
  private static final int MOST_NAMED = 10;

  /**
   * One item's edit.
   *
   * @param imported the item as its file last gave it
   * @param shelved the item as it last stood, while an import or a withdrawal keeps it out
   */
  record Edit<T>(T imported, @Nullable T shelved, boolean withdrawn) {}

  /** Lays the values that were set by hand over those that a file gives. */
  @FunctionalInterface
  public interface Merge<T> {
    T apply(T imported, T edited, T given);
  }

  private final Class<T> type;
  private final Map<String, Edit<T>> edits;
  private final List<String> corrected = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  HandEdits(Class<T> type, Map<String, Edit<T>> edits) {
    this.type = type;
    this.edits = new TreeMap<>(edits);
  }

  public static <T> HandEdits<T> none(Class<T> type) {
    return new HandEdits<>(type, Map.of());
  }

  /** One value of a {@link Merge}. */
  public static <T, V> V kept(Function<T, V> value, T imported, T edited, T given) {
    return value.apply(Objects.equals(value.apply(imported), value.apply(edited)) ? given : edited);
  }

  /** Notes an edit or a restoration; {@code untouched} is the item before anyone edited it. */
  public void edited(String id, T untouched) {
    edits.put(id, new Edit<>(asImported(id).orElse(untouched), null, false));
  }

  public void withdrawn(String id, T item) {
    edits.put(id, new Edit<>(asImported(id).orElse(item), item, true));
  }

  /** Keeps an item that an import removes, for when a later one brings it back. */
  public void shelve(String id, T item) {
    edits.put(id, new Edit<>(asImported(id).orElse(item), item, false));
  }

  public void forget(String id) {
    edits.remove(id);
  }

  /** What an import stores for the item that it gives; nothing if that was withdrawn. */
  public Optional<T> importing(String id, T given, @Nullable T stored, Merge<T> merge) {
    Edit<T> edit = edits.get(id);
    if (edit == null) {
      return Optional.of(given);
    }
    if (edit.withdrawn()) {
      if (edit.shelved() == null) {
        // Release 0.1.0 kept nothing of what it withdrew, so the file says what can be restored.
        edits.put(id, new Edit<>(given, given, true));
      }
      leftOut.add(id);
      return Optional.empty();
    }
    T edited = stored == null ? edit.shelved() : stored;
    T merged = edited == null ? given : merge.apply(edit.imported(), edited, given);
    if (merged.equals(given)) {
      edits.remove(id);
    } else {
      edits.put(id, new Edit<>(given, null, false));
      corrected.add(id);
    }
    return Optional.of(merged);
  }

  /** Empty for an item that nobody has edited. */
  public Optional<T> asImported(String id) {
    return Optional.ofNullable(edits.get(id)).map(Edit::imported);
  }

  public Optional<T> shelved(String id) {
    return Optional.ofNullable(edits.get(id)).map(Edit::shelved);
  }

  /** In the order of their ids. */
  public List<T> withdrawals() {
    return edits.values().stream()
        .filter(Edit::withdrawn)
        .flatMap(edit -> Stream.ofNullable(edit.shelved()))
        .toList();
  }

  /** Says where {@link #importing} did not follow the file. */
  public List<Phrase> notes() {
    return Stream.concat(
            note(Phrase.of("edit.kept"), corrected), note(Phrase.of("edit.leftOut"), leftOut))
        .toList();
  }

  Class<T> type() {
    return type;
  }

  Map<String, Edit<T>> all() {
    return edits;
  }

  private static Stream<Phrase> note(Phrase what, List<String> ids) {
    String some =
        ids.stream()
            .limit(MOST_NAMED)
            .collect(Collectors.joining(", ", "", ids.size() > MOST_NAMED ? ", …" : ""));
    return ids.isEmpty()
        ? Stream.empty()
        : Stream.of(Phrase.of("caution.listed", what, ids.size(), some));
  }
}
