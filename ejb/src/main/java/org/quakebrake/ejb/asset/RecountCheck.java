package org.quakebrake.ejb.asset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.input.Phrase;
import org.quakebrake.core.railway.Kilometrage;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.railway.PostSurvey;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.ejb.control.Situations;
import org.quakebrake.ejb.railway.ReferenceData;

/** Refuses kilometre posts that do not fit their line, or that would renumber stopped track. */
@ApplicationScoped
public class RecountCheck {
  @Inject private ReferenceData reference;
  @Inject private Situations situations;

  void require(Phrase source, List<KilometrePost> posts) {
    List<KilometrePost> present = reference.assets().posts();
    Segments segments = reference.segments();
    if (posts.equals(present) || segments.all().isEmpty()) {
      return;
    }
    // A post that a change of the segments left behind must not bar every other correction.
    Map<KilometrePost, Phrase> misfits = new PostSurvey(segments, posts).misfits();
    misfits.keySet().removeAll(new PostSurvey(segments, present).misfits().keySet());
    if (!misfits.isEmpty()) {
      Map.Entry<KilometrePost, Phrase> first = misfits.entrySet().iterator().next();
      Phrase post = new PostType().named(first.getKey());
      throw new BadInputException(post.equals(source) ? post : source.at(post), first.getValue());
    }
    List<String> recounted = recounted(segments, segments.withPosts(posts));
    if (!recounted.isEmpty() && situations.awaitKnown().isEmpty()) {
      throw new BadInputException(source, Phrase.of("post.stateUnknown"));
    }
    // Their tasks and speed limits name kilometres, which would then mean other places.
    List<String> stopped = recounted.stream().filter(situations::stopped).toList();
    if (!stopped.isEmpty()) {
      throw new BadInputException(source, Phrase.of("post.stopped", stopped));
    }
  }

  private static List<String> recounted(Segments before, Segments after) {
    List<Kilometrage.Covered> was = new Kilometrage(before).all();
    List<Kilometrage.Covered> is = new Kilometrage(after).all();
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < was.size(); i++) {
      if (was.get(i).kmFrom() != is.get(i).kmFrom() || was.get(i).kmTo() != is.get(i).kmTo()) {
        ids.add(was.get(i).segment().id());
      }
    }
    return ids;
  }
}
