package org.quakebrake.ejb.asset;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;

@Entity
@Table(name = "structure")
class StructureRow implements AssetRow<Structure> {
  @Id private String id;
  private String name;

  @Enumerated(EnumType.STRING)
  private StructureKind kind;

  private String line;

  @Column(name = "km_from")
  private double kmFrom;

  @Column(name = "km_to")
  private double kmTo;

  private @Nullable String team;

  @Column(name = "spot_check_kine")
  private @Nullable Double spotCheckKine;

  @Column(name = "full_line_kine")
  private @Nullable Double fullLineKine;

  @Column(name = "spot_check_gal")
  private @Nullable Double spotCheckGal;

  @Column(name = "full_line_gal")
  private @Nullable Double fullLineGal;

  protected StructureRow() {}

  StructureRow(Structure structure) {
    id = structure.id();
    name = structure.name();
    kind = structure.kind();
    line = structure.line();
    kmFrom = structure.kmFrom();
    kmTo = structure.kmTo();
    team = structure.team();
    spotCheckKine = structure.bounds().spotCheckKine();
    fullLineKine = structure.bounds().fullLineKine();
    spotCheckGal = structure.bounds().spotCheckGal();
    fullLineGal = structure.bounds().fullLineGal();
  }

  @Override
  public Structure asset() {
    return new Structure(
        id,
        name,
        kind,
        line,
        kmFrom,
        kmTo,
        team,
        new Structure.OwnBounds(spotCheckKine, fullLineKine, spotCheckGal, fullLineGal));
  }
}
