package org.quakebrake.formats.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quakebrake.core.asset.AssetRules;
import org.quakebrake.core.asset.InspectionRule;
import org.quakebrake.core.asset.InspectionTable;
import org.quakebrake.core.asset.Structure;
import org.quakebrake.core.asset.StructureKind;
import org.quakebrake.core.asset.Team;
import org.quakebrake.core.geo.Position;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.railway.KilometrePost;
import org.quakebrake.core.railway.Segment;
import org.quakebrake.core.railway.Segments;
import org.quakebrake.core.settings.Settings;
import org.quakebrake.formats.input.Imported;
import org.quakebrake.formats.input.PostNotation;

class AssetFilesTest {
  private static final String HEADER = "id,name,kind,line,km_from,km_to,team\n";
  private static final Position SOUTH = new Position(38, 140);
  private static final Team NORTH =
      new Team("north", "北班", "Sendai", SOUTH, new Team.District("Tohoku", 250, 300));
  private static final AssetRules RAILWAY =
      new AssetRules(
          new Segments(
              List.of(
                  new Segment(
                      "s",
                      "s",
                      "Tohoku",
                      List.of(SOUTH, SOUTH.moved(0, 50)),
                      null,
                      List.of(),
                      new Segment.Posts(250, 300),
                      List.of()))),
          List.of(NORTH));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "271.3",
        "271,3",
        "271,300",
        "271k300m",
        "271K300M",
        "271k300",
        "271 km 300 m",
        "271+300",
        "K271+300",
        "km 271.3",
        "271.3km",
        "271,3 km",
        "271,3+00",
        "２７１．３",
        "２７１ｋ３００ｍ",
        "２７１＋３００",
        "271キロ300メートル",
        "271㌔300㍍",
        "271300m",
        "271,300 m",
        "271k299.9m"
      })
  void aPostIsReadHoweverTheRailwayWritesIt(String post) {
    assertThat(structures(HEADER + "v,,viaduct,Tohoku,\"" + post + "\",272\n").get(0).kmFrom())
        .isEqualTo(271.3);
  }

  @ParameterizedTest
  @CsvSource({
    "271k30m,271.03",
    "271k,271",
    "-0k500m,-0.5",
    "△0k500m,-0.5",
    "0+050,0.05",
    "'12,3+45',12.345"
  })
  void metresAreMetresWhateverTheirDigits(String post, double km) {
    assertThat(PostNotation.typed(post)).hasValue(km);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k",
        "271k3000m",
        "271+",
        "271k300k",
        "271.35+300",
        "north",
        "NaN",
        "271-300",
        "1e999"
      })
  void whatIsNoPostIsRefusedWithItsPlace(String post) {
    assertThatThrownBy(() -> structures(HEADER + "v,,viaduct,Tohoku," + post + ",272\n"))
        .hasMessageContainingAll("s.csv, line 2, column km_from", "is not a kilometre post");
  }

  @Test
  void aCommaThatMayMarkThousandsIsSettledByTheFileOrRefused() {
    String unclear = HEADER + "v,,viaduct,L,\"1,250\",\"1,900\"\n";

    assertThatThrownBy(() -> StructureList.read("s.csv", bytes(unclear), AssetRules.ALONE))
        .hasMessageContaining("ambiguous");
    assertThat(
            StructureList.read(
                    "s.csv", bytes(unclear + "w,,bridge,L,\"25,100\",26\n"), AssetRules.ALONE)
                .value()
                .get(0)
                .kmFrom())
        .isEqualTo(1.25);
    assertThat(
            structures("id,kind,line,km_from (m),km_to (m)\nv,bridge,Tohoku,\"271,300\",272000\n")
                .get(0)
                .kmFrom())
        .isEqualTo(271.3);
  }

  @Test
  void aJapaneseListInShiftJisIsReadWithItsRangesTurnedRound() {
    String list =
        """
        構造物一覧
        管理番号,名称,種別,線名,起点キロ程,終点キロ程,担当班,備考
        1,第一高架橋,高架橋,ＴＯＨＯＫＵ,272k000m,271k300m,北班,
        2,川,橋りょう,Tohoku,273k000m,273k200m,－,
        3,山,ﾄﾝﾈﾙ,Tohoku,274k000m,280k000m,,
        4,丘,盛土,Tohoku,281k000m,282k000m,NORTH,
        5,終点,駅,Tohoku,299k800m,300k200m,,
        """;

    Imported<List<Structure>> read =
        StructureList.read("s.csv", list.getBytes(Charset.forName("windows-31j")), RAILWAY);

    assertThat(read.value().get(0))
        .isEqualTo(
            new Structure(
                "1",
                "第一高架橋",
                StructureKind.VIADUCT,
                "Tohoku",
                271.3,
                272,
                "north",
                Structure.OwnBounds.NONE));
    assertThat(read.value())
        .extracting(one -> one.kind().wireName())
        .containsExactly("viaduct", "bridge", "tunnel", "slope", "station");
    assertThat(read.notes().toString()).contains("turned round: 1", "not read: 備考");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b,,pier,Tohoku,260,261,|is not one of track, viaduct",
        "b,,bridge,Joetsu,260,261,|no segment is on a line 'Joetsu'; the lines are 'Tohoku'",
        "b,,bridge,Tohoku,260,261,south|there is no team 'south'",
        "b,,bridge,Tohoku,26,27,|km 26 to 27 is not on the line Tohoku, whose segments run from km 250 to 300",
        "b,,bridge,Tohoku,260,2610,|is not on the line",
        "b,,bridge,Tohoku,300.2,300.4,|is not on the line",
        "b,,bridge,Tohoku,260000,261000,|is not from -20000 to 20000",
        "b,,bridge,Tohoku,260,,|the cell is empty",
        "b,,bridge,Tohoku,260,5,261,5|more cells than the header",
        "a,,tunnel,Tohoku,260,261,|is listed twice"
      })
  void aRowThatDoesNotFitRefusesTheListAndIsNamed(String row, String cause) {
    assertThatThrownBy(() -> structures(HEADER + "a,,bridge,Tohoku,260,261,\n" + row + "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.csv, line 3", cause);
  }

  @Test
  void anExportKeepsTextAsTextAndIsReadBackAsItWas() {
    List<Structure> structures =
        List.of(
            new Structure(
                "-1",
                "=HYPERLINK(\"x\",\"橋\")",
                StructureKind.BRIDGE,
                "Tohoku",
                260.125,
                260.125,
                "north",
                new Structure.OwnBounds(6.5, 9.0, null, 200.0)));
    List<Team> teams = List.of(NORTH, new Team("@night", "+night", "", SOUTH, null));
    List<KilometrePost> posts = List.of(new KilometrePost("Tohoku", -0.5, SOUTH));
    InspectionTable table = InspectionTable.example(Settings.defaults());

    assertThat(new String(StructureList.write(structures), StandardCharsets.UTF_8))
        .contains("'=HYPERLINK");
    assertThat(StructureList.read("s", StructureList.write(structures), RAILWAY))
        .isEqualTo(new Imported<>(structures, List.of()));
    assertThat(TeamList.read("t", TeamList.write(teams), RAILWAY).value()).isEqualTo(teams);
    assertThat(PostList.read("p", PostList.write(posts), RAILWAY).value()).isEqualTo(posts);
    assertThat(InspectionTableFile.read("i", InspectionTableFile.write(table))).isEqualTo(table);
  }

  @Test
  void aTableMayGoByIntensityClassesAndIsRefusedForAColumnThatIsNotKnown() {
    InspectionTable table =
        InspectionTableFile.read("i.csv", bytes("種別;震度;点検;制限速度\n一般;５弱;徐行;７０\n一般;5+;徒歩点検;30\n"));

    assertThat(table.rules()).extracting(InspectionRule::intensity).containsExactly(4.5, 5.0);
    assertThatThrownBy(
            () -> InspectionTableFile.read("i.csv", bytes("kind,si_kin,due\ntrack,18,walk\n")))
        .hasMessageContaining("the column 'si_kin' is not known");
    assertThatThrownBy(
            () ->
                InspectionTableFile.read(
                    "i.csv", bytes("kind,si,due\n\ntrack,18,walk\ntrack,30,nothing\n")))
        .hasMessageContainingAll("i.csv, line 4: stronger shaking", "than line 3");
  }

  @Test
  void aBoundMayRepeatItsOwnUnitButNoOther() {
    String header = "kind,si_kine,peak_gal,intensity,due,limit_km_h\n";

    assertThat(
            InspectionTableFile.read(
                "i.csv", bytes(header + "track,12カイン以上,120 gal,5弱以上,walk,３０ｋｍ／ｈ\n")))
        .isEqualTo(InspectionTableFile.read("i.csv", bytes(header + "track,12,120,4.5,walk,30\n")));
    assertThatThrownBy(
            () -> InspectionTableFile.read("i.csv", bytes(header + "track,120 gal,,,walk,30\n")))
        .hasMessageContaining("column si_kine: '120 gal' is not a number");
  }

  @Test
  void aListPastItsLimitIsRefused() {
    StringBuilder teams = new StringBuilder("id,latitude,longitude\n");
    IntStream.rangeClosed(0, TeamList.MOST_ROWS)
        .forEach(id -> teams.append(id).append(",38,140\n"));

    assertThatThrownBy(() -> TeamList.read("t.csv", bytes(teams.toString()), RAILWAY))
        .hasMessageContaining("limit of 1000 rows");
  }

  private static List<Structure> structures(String text) {
    return StructureList.read("s.csv", bytes(text), RAILWAY).value();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
