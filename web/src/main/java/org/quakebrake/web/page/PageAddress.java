package org.quakebrake.web.page;

import jakarta.faces.context.FacesContext;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** Keeps a page's filter in its address, so that Back, a reload and a bookmark bring it back. */
public final class PageAddress {
  private final StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");

  public static Optional<String> parameter(String name) {
    return Optional.ofNullable(
        FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap().get(name));
  }

  /** Nothing, if the parameter names none of the choices. */
  public static <E extends Enum<E>> Optional<E> choice(String name, E[] choices) {
    return parameter(name)
        .flatMap(text -> Stream.of(choices).filter(one -> one.name().equals(text)).findAny());
  }

  /** Adds a parameter, unless it is empty. */
  public PageAddress with(String name, @Nullable Object value) {
    if (value != null && !value.toString().isEmpty()) {
      query.add(name + "=" + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
    }
    return this;
  }

  /** Puts the parameters in the browser's address, with the answer to an Ajax request. */
  public void show() {
    if (PrimeFaces.current().isAjaxRequest()) {
      // The encoding has left no quote or backslash in the query.
      PrimeFaces.current()
          .executeScript("history.replaceState(null, '', location.pathname + '" + query + "')");
    }
  }
}
