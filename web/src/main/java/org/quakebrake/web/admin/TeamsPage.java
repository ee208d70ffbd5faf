package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.util.stream.Stream;
import org.quakebrake.core.asset.Team;
import org.quakebrake.ejb.asset.AssetType;
import org.quakebrake.ejb.asset.TeamType;

/** The teams that inspect track, with their depots. */
@Named
@ViewScoped
public class TeamsPage extends AssetPage<Team> {
  @Override
  AssetType<Team> type() {
    return new TeamType();
  }

  @Override
  String fileName() {
    return "teams.csv";
  }

  @Override
  String[] searched(Team team) {
    return new String[] {team.id(), team.name(), team.depot()};
  }

  @Override
  TypedCells emptyForm(String line) {
    return new TypedCells();
  }

  @Override
  TypedCells formOf(Team team) {
    Team.District district = team.district();
    return new TypedCells()
        .with("id", team.id())
        .with("name", team.name())
        .with("depot", team.depot())
        .withNumber("latitude", team.position().latitude())
        .withNumber("longitude", team.position().longitude())
        .with("line", district == null ? null : district.line())
        .withNumber("kmFrom", district == null ? null : district.kmFrom())
        .withNumber("kmTo", district == null ? null : district.kmTo());
  }

  @Override
  Team itemOf(TypedCells typed, Fields fields) {
    String id = fields.text("label.id", typed.text("id"));
    boolean roaming =
        Stream.of("line", "kmFrom", "kmTo").map(typed::text).allMatch(String::isEmpty);
    return new Team(
        id,
        typed.text("name").isEmpty() ? id : typed.text("name"),
        typed.text("depot"),
        fields.position(typed.get("latitude"), typed.get("longitude")),
        roaming
            ? null
            : new Team.District(
                fields.text("segments.line", typed.get("line")),
                fields.kilometre("assets.kmFrom", typed.get("kmFrom")),
                fields.kilometre("assets.kmTo", typed.get("kmTo"))));
  }
}
