package org.quakebrake.ejb.asset;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.railway.KilometrePost;

@SuppressWarnings("UnusedVariable") // Hibernate reads the id.
@Entity
@Table(name = "kilometre_post")
class KilometrePostRow implements AssetRow<KilometrePost> {
  @Id private String id;
  private String line;
  private double km;
  private double latitude;
  private double longitude;

  protected KilometrePostRow() {}

  KilometrePostRow(KilometrePost post) {
    id = post.id();
    line = post.line();
    km = post.km();
    latitude = post.position().latitude();
    longitude = post.position().longitude();
  }

  @Override
  public KilometrePost asset() {
    return new KilometrePost(line, km, new Position(latitude, longitude));
  }
}
