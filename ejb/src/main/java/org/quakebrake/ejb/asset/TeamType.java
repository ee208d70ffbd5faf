package org.quakebrake.ejb.asset;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.ejb.edit.HandEdits;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.formats.asset.TeamList;
import org.quakebrake.formats.input.Imported;

/** Teams, as assets. */
public final class TeamType extends AssetType<Team> {
  public TeamType() {
    super(Team.class, TeamRow.class, "team");
  }

  @Override
  public String id(Team team) {
    return team.id();
  }

  @Override
  public List<Team> in(RailwayAssets assets) {
    return assets.teams();
  }

  @Override
  public Imported<List<Team>> read(String source, byte[] bytes, AssetRules rules) {
    return TeamList.read(source, bytes, rules);
  }

  @Override
  public byte[] write(List<Team> teams) {
    return TeamList.write(teams);
  }

  @Override
  RailwayAssets with(RailwayAssets assets, Collection<Team> teams) {
    return assets.withTeams(teams);
  }

  @Override
  Comparator<Team> order() {
    return Comparator.comparing(Team::id);
  }

  @Override
  Team checked(Team team, AssetRules rules) {
    return rules.checked(named(team), team);
  }

  @Override
  Phrase named(Team team) {
    return Phrase.of("team.named", Text.quote(team.id()));
  }

  @Override
  ItemVersion version(Team team) {
    Team.District district = team.district();
    return new ItemVersion(named(team))
        .with(Phrase.of("field.name"), team.name())
        .with(Phrase.of("field.depot"), team.depot())
        .with(Phrase.of("hypocentre.latitude"), team.position().latitude())
        .with(Phrase.of("hypocentre.longitude"), team.position().longitude())
        .with(Phrase.of("field.line"), district == null ? null : district.line())
        .with(Phrase.of("field.kmFrom"), district == null ? null : district.kmFrom())
        .with(Phrase.of("field.kmTo"), district == null ? null : district.kmTo());
  }

  @Override
  Team merged(Team imported, Team edited, Team given) {
    return new Team(
        given.id(),
        HandEdits.kept(Team::name, imported, edited, given),
        HandEdits.kept(Team::depot, imported, edited, given),
        HandEdits.kept(Team::position, imported, edited, given),
        sourceOf(Team::district, imported, edited, given).district());
  }

  @Override
  AssetRow<Team> row(Team team) {
    return new TeamRow(team);
  }
}
