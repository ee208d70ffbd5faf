package org.quakebrake.ejb.asset;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.RailwayAssets;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.input.Text;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.ejb.edit.ItemVersion;
import org.quakebrake.formats.asset.PostList;
import org.quakebrake.formats.input.Imported;

/** Kilometre posts, as assets. */
public final class PostType extends AssetType<KilometrePost> {
  public PostType() {
    super(KilometrePost.class, KilometrePostRow.class, "post");
  }

  @Override
  public String id(KilometrePost post) {
    return post.id();
  }

  @Override
  public List<KilometrePost> in(RailwayAssets assets) {
    return assets.posts();
  }

  @Override
  public Imported<List<KilometrePost>> read(String source, byte[] bytes, AssetRules rules) {
    return PostList.read(source, bytes, rules);
  }

  @Override
  public byte[] write(List<KilometrePost> posts) {
    return PostList.write(posts);
  }

  @Override
  RailwayAssets with(RailwayAssets assets, Collection<KilometrePost> posts) {
    return assets.withPosts(posts);
  }

  @Override
  Comparator<KilometrePost> order() {
    return Comparator.comparing(KilometrePost::line).thenComparingDouble(KilometrePost::km);
  }

  @Override
  KilometrePost checked(KilometrePost post, AssetRules rules) {
    return rules.checked(named(post), post);
  }

  @Override
  Phrase named(KilometrePost post) {
    return Phrase.of("post.named", Text.quote(post.id()));
  }

  @Override
  ItemVersion version(KilometrePost post) {
    return new ItemVersion(named(post))
        .with(Phrase.of("hypocentre.latitude"), post.position().latitude())
        .with(Phrase.of("hypocentre.longitude"), post.position().longitude());
  }

  @Override
  KilometrePost merged(KilometrePost imported, KilometrePost edited, KilometrePost given) {
    return sourceOf(KilometrePost::position, imported, edited, given);
  }

  @Override
  AssetRow<KilometrePost> row(KilometrePost post) {
    return new KilometrePostRow(post);
  }
}
