package org.quakebrake.web.admin;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.Text;

/** A form's fields as they are typed, by name. One that was never filled in is empty. */
public final class TypedCells implements Serializable {
  private final HashMap<String, String> cells = new HashMap<>();

  TypedCells with(String name, @Nullable String text) {
    cells.put(name, Objects.requireNonNullElse(text, ""));
    return this;
  }

  TypedCells withNumber(String name, @Nullable Double number) {
    return with(name, Fields.spell(number));
  }

  String get(String name) {
    return Objects.requireNonNullElse(cells.get(name), "");
  }

  /** One line, without padding. */
  String text(String name) {
    return Text.oneLine(Text.clean(get(name))).strip();
  }

  /** Keeps what was typed, and takes the other values from a colleague's change. */
  void rebase(TypedCells was, TypedCells is) {
    for (String name : Set.copyOf(cells.keySet())) {
      with(name, Fields.rebased(get(name), was.get(name), is.get(name)));
    }
  }

  public Map<String, String> getCells() {
    return cells;
  }
}
