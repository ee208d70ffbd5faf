package org.quakebrake.web.api;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import org.quakebrake.formats.input.Json;

/**
 * Writes results in the product's JSON dialect. It is a filter because a writer would have to
 * compete with the server's own JSON-B one, and does not always win.
 */
@Provider
public class JsonFilter implements ContainerResponseFilter {
  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response)
      throws IOException {
    Object entity = response.getEntity();
    if (entity != null && !(entity instanceof byte[]) && !(entity instanceof String)) {
      response.setEntity(
          Json.MAPPER.writeValueAsBytes(entity),
          response.getEntityAnnotations(),
          MediaType.APPLICATION_JSON_TYPE);
    }
  }
}
