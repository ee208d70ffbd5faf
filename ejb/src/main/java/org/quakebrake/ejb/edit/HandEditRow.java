package org.quakebrake.ejb.edit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.quakebrake.formats.input.Json;

@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Entity
@Table(name = "hand_edit")
class HandEditRow {
  @Id private String id;
  private String kind;
  private String item;
  private String imported;
  private @Nullable String shelved;
  private boolean withdrawn;

  protected HandEditRow() {}

  HandEditRow(String kind, String item, HandEdits.Edit<?> edit) {
    id = kind + ":" + item;
    this.kind = kind;
    this.item = item;
    imported = Json.write(edit.imported());
    shelved = edit.shelved() == null ? null : Json.write(edit.shelved());
    withdrawn = edit.withdrawn();
  }

  String item() {
    return item;
  }

  <T> HandEdits.Edit<T> edit(Class<T> type) {
    return new HandEdits.Edit<>(
        Json.read(id, imported, type),
        shelved == null ? null : Json.read(id, shelved, type),
        withdrawn);
  }
}
