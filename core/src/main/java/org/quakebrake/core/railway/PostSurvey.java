package org.quakebrake.core.railway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quakebrake.core.geo.Polyline;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.Phrase;

/**
 * Lays surveyed kilometre posts along their lines, to find the kilometres at each segment's ends.
 * Between two posts the count is spread evenly, and beyond the last it follows the drawing. A post
 * that does not fit is left out, and named.
 */
public final class PostSurvey {
  /** A post may lie this far from its line, and more where that is drawn in long strokes. */
  private static final double BESIDE_KM = 1;

  private static final double SEARCHED_KM = 30;

  /** A segment in its line's chain, from which distance along the chain, and which way round. */
  private record Link(Segment segment, Polyline way, double startKm, boolean backwards) {
    double chainKm(double alongKm) {
      return startKm + (backwards ? way.lengthKm() - alongKm : alongKm);
    }
  }

  private record Laid(KilometrePost post, double chainKm) {}

  private final Segments segments;
  private final Map<String, Segment.Posts> ends = new HashMap<>();
  private final Map<KilometrePost, Phrase> misfits = new LinkedHashMap<>();

  public PostSurvey(Segments segments, List<KilometrePost> posts) {
    this.segments = segments;
    posts.stream()
        .collect(
            Collectors.groupingBy(KilometrePost::line, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::survey);
  }

  /** The posts that were left out, each with the reason. */
  public Map<KilometrePost, Phrase> misfits() {
    return new LinkedHashMap<>(misfits);
  }

  /** By segment id, for the segments of the lines that have posts. */
  Map<String, Segment.Posts> ends() {
    return Map.copyOf(ends);
  }

  private void survey(String line, List<KilometrePost> posts) {
    Map<String, Link> chain = chain(line);
    List<Laid> found = new ArrayList<>();
    for (KilometrePost post : posts) {
      lay(post, chain)
          .ifPresentOrElse(found::add, () -> misfits.put(post, Phrase.of("post.offTheLine", line)));
    }
    if (found.isEmpty()) {
      return;
    }
    found.sort(Comparator.comparingDouble(laid -> laid.post().km()));
    int direction = direction(found);
    List<Laid> fitting = inOrder(found, direction);
    for (Link link : chain.values()) {
      ends.put(
          link.segment().id(),
          new Segment.Posts(
              kmAt(link.chainKm(0), fitting, direction),
              kmAt(link.chainKm(link.way().lengthKm()), fitting, direction)));
    }
  }

  /** The line's segments end to end, in their order. */
  private Map<String, Link> chain(String line) {
    List<Segment> members =
        segments.all().stream().filter(segment -> segment.line().equals(line)).toList();
    Map<String, Link> chain = new LinkedHashMap<>();
    Position reached = null;
    double km = 0;
    for (Segment segment : members) {
      Polyline way = segments.way(segment.id()).orElseThrow();
      boolean backwards;
      if (reached == null) {
        String next = members.get(Math.min(1, members.size() - 1)).id();
        backwards =
            members.size() > 1
                && segments.distanceKm(next, way.start()) < segments.distanceKm(next, way.end());
      } else {
        backwards = reached.distanceKm(way.end()) < reached.distanceKm(way.start());
        km += reached.distanceKm(backwards ? way.end() : way.start());
      }
      chain.put(segment.id(), new Link(segment, way, km, backwards));
      km += way.lengthKm();
      reached = backwards ? way.start() : way.end();
    }
    return chain;
  }

  private Optional<Laid> lay(KilometrePost post, Map<String, Link> chain) {
    for (Segments.Near near : segments.within(post.position(), SEARCHED_KM)) {
      Link link = chain.get(near.segment().id());
      if (link != null) {
        double alongKm = link.way().nearest(post.position()).alongKm();
        if (near.distanceKm() <= BESIDE_KM + link.way().slackKm(alongKm)) {
          return Optional.of(new Laid(post, link.chainKm(alongKm)));
        }
      }
    }
    return Optional.empty();
  }

  /** 1 where most neighbours' posts rise along the chain, and -1 where they fall. */
  private static int direction(List<Laid> rising) {
    double votes = 0;
    for (int i = 1; i < rising.size(); i++) {
      votes += Math.signum(rising.get(i).chainKm() - rising.get(i - 1).chainKm());
    }
    return votes < 0 ? -1 : 1;
  }

  /** Leaves out each post that does not follow from the one before it. */
  private List<Laid> inOrder(List<Laid> rising, int direction) {
    List<Laid> fitting = new ArrayList<>(rising.subList(0, 1));
    for (Laid laid : rising.subList(1, rising.size())) {
      Laid before = fitting.get(fitting.size() - 1);
      double countedKm = laid.post().km() - before.post().km();
      double drawnKm = direction * (laid.chainKm() - before.chainKm());
      if (drawnKm < 0) {
        misfits.put(laid.post(), Phrase.of("post.outOfOrder", before.post().km()));
      } else if (countedKm > 2 * drawnKm + BESIDE_KM || drawnKm > 2 * countedKm + BESIDE_KM) {
        misfits.put(
            laid.post(),
            Phrase.of("post.spacing", Math.rint(10 * drawnKm) / 10, before.post().km()));
      } else {
        fitting.add(laid);
      }
    }
    return fitting;
  }

  private static double kmAt(double chainKm, List<Laid> rising, int direction) {
    Laid low = rising.get(0);
    double slope = 1;
    for (Laid high : rising) {
      if (direction * (chainKm - high.chainKm()) < 0) {
        double drawnKm = direction * (high.chainKm() - low.chainKm());
        slope = drawnKm == 0 ? 1 : (high.post().km() - low.post().km()) / drawnKm;
        break;
      }
      low = high;
    }
    return Math.rint(1000 * (low.post().km() + slope * direction * (chainKm - low.chainKm())))
        / 1000;
  }
}
