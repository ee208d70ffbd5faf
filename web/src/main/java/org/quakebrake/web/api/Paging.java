package org.quakebrake.web.api;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;

/** The {@code limit} and {@code offset} of a list, taken with {@code @BeanParam}. */
public class Paging {
  static final int DEFAULT_LIMIT = 1000;
  static final int MAX_LIMIT = 10_000;

  /** Fetches up to {@code count} items, leaving out the {@code first} ones. */
  @FunctionalInterface
  public interface Source<T> {
    List<T> fetch(int first, int count);
  }

  @Context private UriInfo uri;

  /** The page that was asked for, with a {@code Link} header to its neighbours. */
  public <T> Response page(Source<T> source) {
    return page(source, DEFAULT_LIMIT);
  }

  private <T> Response page(Source<T> source, int usualLimit) {
    int limit = Parameters.limit(uri.getQueryParameters().getFirst("limit"), usualLimit, MAX_LIMIT);
    int offset =
        Parameters.offset(uri.getQueryParameters().getFirst("offset"), Integer.MAX_VALUE / 2);
    List<T> items = source.fetch(offset, limit + 1);
    List<String> links = new ArrayList<>();
    if (items.size() > limit) {
      links.add(link("next", offset + limit, limit));
    }
    if (offset > 0) {
      links.add(link("prev", Math.max(0, offset - limit), limit));
    }
    return Response.ok(items.subList(0, Math.min(limit, items.size())), MediaType.APPLICATION_JSON)
        .header("Link", links.isEmpty() ? null : String.join(", ", links))
        .build();
  }

  /** A page of a list that is in memory. */
  public <T> Response page(List<T> all) {
    return page((first, count) -> all.stream().skip(first).limit(count).toList());
  }

  /**
   * The same for a list that is of use only whole: without a limit, a page is as long as can be.
   */
  public <T> Response pageOrAll(List<T> all) {
    return page((first, count) -> all.stream().skip(first).limit(count).toList(), MAX_LIMIT);
  }

  private String link(String relation, int offset, int limit) {
    UriBuilder target =
        uri.getRequestUriBuilder()
            .replaceQueryParam("limit", limit)
            .replaceQueryParam("offset", offset);
    return "<" + target.build() + ">; rel=\"" + relation + "\"";
  }
}
