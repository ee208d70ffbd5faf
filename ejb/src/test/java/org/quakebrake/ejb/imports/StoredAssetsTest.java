package org.quakebrake.ejb.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.shaking.Stretches;
import org.quakebrake.ejb.asset.InspectionTables;
import org.quakebrake.ejb.asset.StoredAssets;
import org.quakebrake.ejb.asset.StructureType;
import org.quakebrake.ejb.edit.Editor;
import org.quakebrake.ejb.edit.StaleEditException;
import org.quakebrake.ejb.edit.UnconfirmedChangeException;
import org.quakebrake.ejb.railway.ReferenceData;
import org.quakebrake.ejb.railway.StoredSegments;
import org.quakebrake.ejb.storage.TestDatabase;
import org.quakebrake.formats.imports.ImportKind;
import org.quakebrake.formats.imports.ImportReport;

/** Structures, teams, posts and the table meet imports, colleagues and the review of changes. */
class StoredAssetsTest extends ReferenceFixture {
  private static final String HEADER = "id,name,kind,line,km_from,km_to,team\n";
  private static final StructureType STRUCTURES = new StructureType();
  private static final Editor CAREFUL = new Editor("bea", change -> !change.weakens());

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void whatWasSetByHandOutlastsImportsAndNothingStaleOrWeakerSlipsIn(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = withLine(beans);
          StoredAssets assets = node.get(StoredAssets.class);
          apply(
              node,
              ImportKind.TEAMS,
              bytes("id,name,depot,latitude,longitude\nn,North,Yard,38,140\n"));
          apply(
              node,
              ImportKind.STRUCTURES,
              bytes(HEADER + "v,Old,viaduct,L,1,3,North\nb,,bridge,L,5,6,\n"));
          Structure listed = structures(node).get(0);
          Structure longer =
              new Structure(
                  "v", "Old", StructureKind.VIADUCT, "L", 1, 4, "n", Structure.OwnBounds.NONE);

          assets.correct(CAREFUL, STRUCTURES, listed, longer);
          assertThatThrownBy(() -> assets.correct(WHO, STRUCTURES, listed, listed))
              .isInstanceOf(StaleEditException.class)
              .hasMessageContaining("to km 3 → 4");
          assertThatThrownBy(() -> assets.correct(CAREFUL, STRUCTURES, longer, listed))
              .isInstanceOf(UnconfirmedChangeException.class);
          assets.withdraw(WHO, STRUCTURES, structures(node).get(1));

          byte[] next =
              bytes(HEADER + "v,New,viaduct,L,1,3,n\nb,,bridge,L,5,6,\nt,,tunnel,L,7,9,\n");
          ImportReport report = apply(node, ImportKind.STRUCTURES, next);
          assertThat(structures(node))
              .extracting(Structure::name, Structure::kmTo)
              .containsExactly(tuple("New", 4.0), tuple("t", 9.0));
          assertThat(report.notes().toString()).contains("kept in: 1 (v)", "left out: 1 (b)");
          assertThat(report.weakenings().toString())
              .contains("than on the plain track that they replace: t");

          node.get(Imports.class)
              .apply(
                  WHO,
                  Upload.of(ImportKind.STRUCTURES, "file", next).overwriting(true),
                  share -> {});
          assertThat(structures(node)).extracting(Structure::kmTo).containsExactly(3.0, 6.0, 9.0);
          assertThat(started(beans).get(ReferenceData.class).assets())
              .isEqualTo(node.get(ReferenceData.class).assets());
        });
  }

  @ParameterizedTest
  @EnumSource(TestDatabase.class)
  void postsRecountTheLineAndTheTableIsReplacedWhole(TestDatabase database) {
    database.run(
        beans -> {
          Wiring node = withLine(beans);
          ReferenceData reference = node.get(ReferenceData.class);
          apply(node, ImportKind.STRUCTURES, bytes(HEADER + "v,,viaduct,L,1,3,\n"));
          String posts = "line,km,latitude,longitude\nL,100k000m,38,140\n";

          assertThatThrownBy(
                  () -> apply(node, ImportKind.POSTS, bytes(posts + "L,105,38.045,141\n")))
              .hasMessageContaining(
                  "file, kilometre post 'L 105': it does not lie beside the line L");
          assertThat(reference.assets().posts()).isEmpty();
          assertThat(apply(node, ImportKind.POSTS, bytes(posts)).weakenings().toString())
              .contains("not on their line");
          assertThat(Stretches.of(reference.segments()).get(0).kmFrom()).isEqualTo(100);

          ImportReport lighter =
              apply(
                  node,
                  ImportKind.INSPECTION_TABLE,
                  bytes("kind,si_kine,due,limit_km_h\ntrack,9,walk,30\n"));
          assertThat(lighter.weakenings().toString()).contains("less is inspected", "plain track");
          InspectionTables tables = node.get(InspectionTables.class);
          assertThatThrownBy(() -> tables.replace(WHO, null, null))
              .isInstanceOf(StaleEditException.class);
          tables.replace(WHO, reference.assets().ownTable(), null);
          assertThat(reference.assets().ownTable()).isNull();
        });
  }

  private Wiring withLine(TestDatabase.Beans beans) {
    Wiring node = started(beans);
    node.get(StoredSegments.class)
        .add(WHO, new Segment("s", "s", "L", List.of(SOUTH, SOUTH.moved(0, 10)), null, List.of()));
    return node;
  }

  private static List<Structure> structures(Wiring node) {
    return node.get(ReferenceData.class).assets().structures();
  }
}
