package org.quakebrake.ejb.asset;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.geo.Position;

@Entity
@Table(name = "team")
class TeamRow implements AssetRow<Team> {
  @Id private String id;
  private String name;
  private String depot;
  private double latitude;
  private double longitude;
  private @Nullable String line;

  @Column(name = "km_from")
  private @Nullable Double kmFrom;

  @Column(name = "km_to")
  private @Nullable Double kmTo;

  protected TeamRow() {}

  TeamRow(Team team) {
    id = team.id();
    name = team.name();
    depot = team.depot();
    latitude = team.position().latitude();
    longitude = team.position().longitude();
    Team.District district = team.district();
    if (district != null) {
      line = district.line();
      kmFrom = district.kmFrom();
      kmTo = district.kmTo();
    }
  }

  @Override
  public Team asset() {
    return new Team(
        id,
        name,
        depot,
        new Position(latitude, longitude),
        line == null || kmFrom == null || kmTo == null
            ? null
            : new Team.District(line, kmFrom, kmTo));
  }
}
