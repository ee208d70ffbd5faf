package org.quakebrake.ejb.asset;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.formats.input.Imported;

/**
 * What differs between structures, teams and posts, which are otherwise stored and edited alike.
 */
public abstract class AssetType<T> {
  private final Class<T> type;
  private final Class<? extends AssetRow<T>> rowType;
  private final String word;

  /** {@code word} begins its actions' codes in the audit log. */
  AssetType(Class<T> type, Class<? extends AssetRow<T>> rowType, String word) {
    this.type = type;
    this.rowType = rowType;
    this.word = word;
  }

  public abstract String id(T item);

  public abstract List<T> in(RailwayAssets assets);

  public abstract Imported<List<T>> read(String source, byte[] bytes, AssetRules rules);

  /** As a file that {@link #read} takes. */
  public abstract byte[] write(List<T> items);

  abstract RailwayAssets with(RailwayAssets assets, Collection<T> items);

  /** The order in which they are listed. */
  abstract Comparator<T> order();

  abstract T checked(T item, AssetRules rules);

  abstract Phrase named(T item);

  abstract ItemVersion version(T item);

  /** See {@link HandEdits.Merge}. */
  abstract T merged(T imported, T edited, T given);

  abstract AssetRow<T> row(T item);

  Class<T> type() {
    return type;
  }

  Class<? extends AssetRow<T>> rowType() {
    return rowType;
  }

  String word() {
    return word;
  }

  /** The item that a merge takes a value from: the edited one, if it was set by hand there. */
  static <T> T sourceOf(Function<T, @Nullable Object> value, T imported, T edited, T given) {
    return Objects.equals(value.apply(imported), value.apply(edited)) ? given : edited;
  }
}
