package org.quakebrake.web.page;

import jakarta.faces.component.UIData;
import jakarta.faces.context.FacesContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.data.PageEvent;

/** Which page of a table is shown. It starts at the one that the address names as {@code page}. */
public final class TablePosition implements Serializable {
  private final int rows;
  private int page;

  public TablePosition(int rows) {
    this.rows = rows;
    page =
        PageAddress.parameter("page")
            .filter(text -> text.matches("[1-9]\\d{0,5}"))
            .map(Integer::valueOf)
            .orElse(1);
  }

  public int getRows() {
    return rows;
  }

  public int getFirst() {
    return (page - 1) * rows;
  }

  /** For the address, which leaves the first page out. */
  public @Nullable Integer page() {
    return page == 1 ? null : page;
  }

  public void turn(PageEvent event) {
    page = event.getPage() + 1;
  }

  /** Turns back to the first page, since the tables with these ids are about to show other rows. */
  public void rewind(String... tables) {
    page = 1;
    for (String id : tables) {
      ((UIData) FacesContext.getCurrentInstance().getViewRoot().findComponent(id)).setFirst(0);
    }
  }
}
