package org.quakebrake.ejb.asset;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.InspectionDue;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.control.Measured;

@SuppressWarnings("UnusedVariable") // Only queries read the ordinal.
@Entity
@Table(name = "inspection_rule")
class InspectionRuleRow {
  @Id private int ordinal;

  @Enumerated(EnumType.STRING)
  private StructureKind kind;

  @Column(name = "si_kine")
  private @Nullable Double siKine;

  @Column(name = "peak_gal")
  private @Nullable Double peakGal;

  private @Nullable Double intensity;

  @Enumerated(EnumType.STRING)
  private Measured.Inspection due;

  @Column(name = "limit_km_h")
  private @Nullable Integer limitKmH;

  protected InspectionRuleRow() {}

  InspectionRuleRow(int ordinal, InspectionRule rule) {
    this.ordinal = ordinal;
    kind = rule.kind();
    siKine = rule.siKine();
    peakGal = rule.peakGal();
    intensity = rule.intensity();
    due = rule.due().method();
    limitKmH = rule.due().limitKmH();
  }

  InspectionRule rule() {
    return new InspectionRule(kind, siKine, peakGal, intensity, new InspectionDue(due, limitKmH));
  }
}
