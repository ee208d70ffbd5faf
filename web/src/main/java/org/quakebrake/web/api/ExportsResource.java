package org.quakebrake.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.input.WireName;
import org.quakebrake.ejb.account.Role;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.settings.CurrentSettings;
import org.quakebrake.formats.asset.InspectionTableFile;
import org.quakebrake.formats.asset.PostList;
import org.quakebrake.formats.asset.StructureList;
import org.quakebrake.formats.asset.TeamList;

/** The railway's assets, as the files that an import takes. */
@Path("exports")
@RequestScoped
@RolesAllowed(Role.VIEWER_NAME)
public class ExportsResource {
  private enum Exported implements WireName {
    STRUCTURES,
    TEAMS,
    POSTS,
    INSPECTION_TABLE
  }

  @Inject private ReferenceData reference;
  @Inject private CurrentSettings settings;

  @GET
  @Path("{kind}")
  public Response export(@PathParam("kind") String kind) {
    RailwayAssets assets = reference.assets();
    byte[] csv =
        switch (Objects.requireNonNull(Parameters.choice("kind", kind, Exported.class))) {
          case STRUCTURES -> StructureList.write(assets.structures());
          case TEAMS -> TeamList.write(assets.teams());
          case POSTS -> PostList.write(assets.posts());
          case INSPECTION_TABLE -> InspectionTableFile.write(assets.table(settings.get()));
        };
    return Response.ok(csv, "text/csv;charset=UTF-8").build();
  }
}
