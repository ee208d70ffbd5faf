package org.quakebrake.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.ejb.asset.AssetType;
import org.quakebrake.ejb.asset.PostType;
import org.quakebrake.ejb.railway.ReferenceData;

/** The surveyed kilometre posts, and the kilometres that they give each line. */
@Named
@ViewScoped
public class PostsPage extends AssetPage<KilometrePost> {
  /** A line, from its lowest kilometre to its highest. */
  public record LineExtent(String line, double kmFrom, double kmTo) {}

  @Inject private ReferenceData railway;

  @Override
  AssetType<KilometrePost> type() {
    return new PostType();
  }

  @Override
  String fileName() {
    return "posts.csv";
  }

  @Override
  String[] searched(KilometrePost post) {
    return new String[] {post.id()};
  }

  @Override
  TypedCells formOf(KilometrePost post) {
    return new TypedCells()
        .with("line", post.line())
        .withNumber("km", post.km())
        .withNumber("latitude", post.position().latitude())
        .withNumber("longitude", post.position().longitude());
  }

  @Override
  KilometrePost itemOf(TypedCells typed, Fields fields) {
    return new KilometrePost(
        fields.text("segments.line", typed.get("line")),
        fields.kilometre("posts.km", typed.get("km")),
        fields.position(typed.get("latitude"), typed.get("longitude")));
  }

  public List<LineExtent> getLines() {
    Kilometrage kilometrage = new Kilometrage(railway.segments());
    return kilometrage.lines().stream()
        .map(
            line ->
                new LineExtent(
                    line,
                    kilometrage.of(line).stream()
                        .mapToDouble(Kilometrage.Covered::kmFrom)
                        .min()
                        .orElseThrow(),
                    kilometrage.of(line).stream()
                        .mapToDouble(Kilometrage.Covered::kmTo)
                        .max()
                        .orElseThrow()))
        .toList();
  }
}
