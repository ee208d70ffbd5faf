package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.imports.Imports;
import org.quakebrake.ejb.imports.Upload;
import org.quakebrake.formats.imports.ImportKind;

/** Imports, whose body is the file. */
@Path("imports")
@RequestScoped
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.ADMINISTRATOR_NAME)
public class ImportsResource {
  @Inject private Imports imports;
  @Inject private ImportProgress progress;
  @Context private SecurityContext security;

  @POST
  @Path("{kind}")
  public Response upload(
      @PathParam("kind") String kind,
      @QueryParam("name") @DefaultValue("") String name,
      @QueryParam("add") @Nullable String add,
      @QueryParam("overwrite") @Nullable String overwrite,
      @QueryParam("preview") @Nullable String preview,
      @QueryParam("set") List<String> settings,
      @QueryParam("ticket") @DefaultValue("") String ticket,
      @HeaderParam("Content-Length") long declaredBytes,
      InputStream body) {
    RequestBody.requireWithin(declaredBytes, Upload.mostBytes());
    Upload upload =
        Upload.of(
                Objects.requireNonNull(Parameters.choice("kind", kind, ImportKind.class)),
                name,
                RequestBody.bytes(body, Upload.mostBytes()))
            .adding(Boolean.TRUE.equals(Parameters.flag("add", add)))
            .overwriting(Boolean.TRUE.equals(Parameters.flag("overwrite", overwrite)))
            .with(overrides(settings));
    if (Boolean.TRUE.equals(Parameters.flag("preview", preview))) {
      return Response.ok(imports.preview(upload)).build();
    }
    Editor editor = Editor.program(security.getUserPrincipal().getName());
    return Response.ok(progress.track(ticket, heard -> imports.apply(editor, upload, heard)))
        .build();
  }

  @GET
  @Path("progress/{ticket}")
  public Response progress(@PathParam("ticket") String ticket) {
    return Response.ok(Map.of("share", progress.of(ticket))).build();
  }

  private static Map<String, String> overrides(List<String> settings) {
    Map<String, String> overrides = new HashMap<>();
    for (String setting : settings) {
      int sign = setting.indexOf('=');
      if (sign < 0) {
        throw new BadInputException("set", Text.quote(setting) + " is not key=value");
      }
      overrides.put(setting.substring(0, sign), setting.substring(sign + 1));
    }
    return overrides;
  }
}
