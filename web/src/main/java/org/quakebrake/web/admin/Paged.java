package org.quakebrake.web.admin;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIData;
import jakarta.faces.context.FacesContext;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/**
 * A table that fetches one page at a time. It keeps the page that was shown, so a row's button acts
 * on the row that the viewer saw, whatever has changed since.
 */
public final class Paged<T> extends LazyDataModel<T> {
  /** Fetches some rows. */
  interface Rows<T> extends Serializable {
    List<T> fetch(int first, int count);
  }

  /** Fetches one thing. */
  interface Source<T> extends Serializable {
    T get();
  }

  private final Source<Long> total;
  private final Rows<T> rows;

  Paged(Source<Long> total, Rows<T> rows) {
    this.total = total;
    this.rows = rows;
  }

  static <T> Paged<T> of(Source<List<T>> all) {
    return new Paged<>(
        () -> (long) all.get().size(),
        (first, count) -> all.get().stream().skip(first).limit(count).toList());
  }

  /**
   * Turns the table {@code rows}, in the form of the button that was pressed, to its first page.
   */
  public void rewind() {
    UIComponent button = UIComponent.getCurrentComponent(FacesContext.getCurrentInstance());
    ((UIData) button.findComponent("rows")).setFirst(0);
  }

  @Override
  public int count(Map<String, FilterMeta> filters) {
    return Math.toIntExact(total.get());
  }

  @Override
  public List<T> load(
      int first, int count, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
    return new ArrayList<>(rows.fetch(first, count));
  }
}
