package org.quakebrake.ejb.asset;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.formats.asset.StructureList;
import org.quakebrake.formats.input.Imported;

/** Structures, as assets. */
public final class StructureType extends AssetType<Structure> {
  public StructureType() {
    super(Structure.class, StructureRow.class, "structure");
  }

  @Override
  public String id(Structure structure) {
    return structure.id();
  }

  @Override
  public List<Structure> in(RailwayAssets assets) {
    return assets.structures();
  }

  @Override
  public Imported<List<Structure>> read(String source, byte[] bytes, AssetRules rules) {
    return StructureList.read(source, bytes, rules);
  }

  @Override
  public byte[] write(List<Structure> structures) {
    return StructureList.write(structures);
  }

  @Override
  RailwayAssets with(RailwayAssets assets, Collection<Structure> structures) {
    return assets.withStructures(structures);
  }

  @Override
  Comparator<Structure> order() {
    return Comparator.comparing(Structure::line)
        .thenComparingDouble(Structure::kmFrom)
        .thenComparing(Structure::id);
  }

  @Override
  Structure checked(Structure structure, AssetRules rules) {
    return rules.checked(named(structure), structure);
  }

  @Override
  Phrase named(Structure structure) {
    return Phrase.of("structure.named", Text.quote(structure.id()));
  }

  @Override
  ItemVersion version(Structure structure) {
    Structure.OwnBounds own = structure.bounds();
    return new ItemVersion(named(structure))
        .with(Phrase.of("field.name"), structure.name())
        .with(Phrase.of("field.kind"), structure.kind().phrase())
        .with(Phrase.of("field.line"), structure.line())
        .with(Phrase.of("field.kmFrom"), structure.kmFrom())
        .with(Phrase.of("field.kmTo"), structure.kmTo())
        .with(Phrase.of("field.team"), structure.team())
        .with(Phrase.verbatim("spot_check_kine"), own.spotCheckKine())
        .with(Phrase.verbatim("full_line_kine"), own.fullLineKine())
        .with(Phrase.verbatim("spot_check_gal"), own.spotCheckGal())
        .with(Phrase.verbatim("full_line_gal"), own.fullLineGal());
  }

  /** The line and its two posts count as one value, and so do the bounds: a mix may not fit. */
  @Override
  Structure merged(Structure imported, Structure edited, Structure given) {
    Structure place =
        sourceOf(one -> List.of(one.line(), one.kmFrom(), one.kmTo()), imported, edited, given);
    return new Structure(
        given.id(),
        HandEdits.kept(Structure::name, imported, edited, given),
        HandEdits.kept(Structure::kind, imported, edited, given),
        place.line(),
        place.kmFrom(),
        place.kmTo(),
        sourceOf(Structure::team, imported, edited, given).team(),
        HandEdits.kept(Structure::bounds, imported, edited, given));
  }

  @Override
  AssetRow<Structure> row(Structure structure) {
    return new StructureRow(structure);
  }
}
