package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.ejb.asset.AssetType;
import org.quakebrake.ejb.asset.StructureType;

/** The railway's structures. */
@Named
@ViewScoped
public class StructuresPage extends AssetPage<Structure> {
  @Override
  AssetType<Structure> type() {
    return new StructureType();
  }

  @Override
  String fileName() {
    return "structures.csv";
  }

  @Override
  String[] searched(Structure structure) {
    return new String[] {
      structure.id(),
      structure.name(),
      structure.line(),
      Objects.requireNonNullElse(structure.team(), "")
    };
  }

  @Override
  TypedCells emptyForm(String line) {
    return super.emptyForm(line).with("kind", StructureKind.VIADUCT.name());
  }

  @Override
  TypedCells formOf(Structure structure) {
    Structure.OwnBounds own = structure.bounds();
    return new TypedCells()
        .with("id", structure.id())
        .with("name", structure.name())
        .with("kind", structure.kind().name())
        .with("line", structure.line())
        .withNumber("kmFrom", structure.kmFrom())
        .withNumber("kmTo", structure.kmTo())
        .with("team", structure.team())
        .withNumber("spotCheckKine", own.spotCheckKine())
        .withNumber("fullLineKine", own.fullLineKine())
        .withNumber("spotCheckGal", own.spotCheckGal())
        .withNumber("fullLineGal", own.fullLineGal());
  }

  @Override
  Structure itemOf(TypedCells typed, Fields fields) {
    String id = fields.text("label.id", typed.text("id"));
    return new Structure(
        id,
        typed.text("name").isEmpty() ? id : typed.text("name"),
        StructureKind.valueOf(typed.get("kind")),
        fields.text("segments.line", typed.get("line")),
        fields.kilometre("assets.kmFrom", typed.get("kmFrom")),
        fields.kilometre("assets.kmTo", typed.get("kmTo")),
        typed.get("team").isEmpty() ? null : typed.get("team"),
        new Structure.OwnBounds(
            fields.kine("structures.spotCheckKine", typed.get("spotCheckKine")),
            fields.kine("structures.fullLineKine", typed.get("fullLineKine")),
            fields.gal("structures.spotCheckGal", typed.get("spotCheckGal")),
            fields.gal("structures.fullLineGal", typed.get("fullLineGal"))));
  }

  public List<StructureKind> getKinds() {
    return List.of(StructureKind.values());
  }

  /** The listed teams' ids, and the form's own if that is not one of them. */
  public List<String> getTeamIds() {
    return Stream.concat(teams().stream().map(Team::id), Stream.of(getForm().get("team")))
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }

  public String teamName(@Nullable String id) {
    return teams().stream()
        .filter(team -> team.id().equals(id))
        .map(Team::name)
        .findFirst()
        .orElse(Objects.requireNonNullElse(id, ""));
  }

  public boolean hasOwnBounds(Structure structure) {
    return !structure.bounds().equals(Structure.OwnBounds.NONE);
  }
}
