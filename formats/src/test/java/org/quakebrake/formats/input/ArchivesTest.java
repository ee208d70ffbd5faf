package org.quakebrake.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.quakebrake.formats.testing.SampleFiles.utf8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.formats.testing.Packed;

class ArchivesTest {
  private static final Map<String, byte[]> FILES =
      Map.of(
          "in/a.txt",
          utf8("a".repeat(700)),
          "b.txt.gz",
          Packed.gzip(utf8("b")),
          "__MACOSX/._b",
          utf8("x"));

  @Test
  void archivesWithinArchivesAreOpenedByTheirContent() {
    byte[] zip = Packed.zip(Map.of("inner", Packed.gzip(Packed.tar(FILES))));

    assertThat(Archives.unpack("outer", zip))
        .extracting(Archives.Member::path, Archives.Member::name, member -> member.bytes().length)
        .containsExactly(
            tuple("outer!inner!b.txt.gz", "b.txt", 1), tuple("outer!inner!in/a.txt", "a.txt", 700));
  }

  @Test
  void anEntryThatPointsOutsideItsArchiveIsOnlyALabel(@TempDir Path folder) {
    Map<String, byte[]> escaping =
        Map.of(folder + "/absolute", utf8("x"), "../".repeat(4) + folder + "/up", utf8("x"));

    for (byte[] archive : List.of(Packed.zip(escaping), Packed.tar(escaping))) {
      assertThat(Archives.unpack(folder + "/a", archive))
          .extracting(Archives.Member::name)
          .containsExactly("up", "absolute");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anArchiveThatIsCutOffAnywhereIsRefused() {
    for (byte[] whole :
        List.of(Packed.zip(FILES), Packed.gzip(Packed.tar(FILES)), Packed.gzip(utf8("text")))) {
      for (int length = 4; length < whole.length; length += 3) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> Archives.unpack("a", cut))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("cut off");
      }
    }
  }

  @Test
  void aChangedByteInAZipFailsItsChecksum() {
    byte[] noise = new byte[300];
    new Random(1).nextBytes(noise);
    byte[] zip = Packed.zip(Map.of("a", noise));
    zip[100] ^= 1;

    assertThatThrownBy(() -> Archives.unpack("z", zip)).hasMessageContainingAll("z!a", "checksum");
  }

  @Test
  void theCallersOwnFailureIsNotBlamedOnTheArchive() {
    IllegalStateException own = new IllegalStateException();

    assertThatThrownBy(
            () ->
                Archives.forEach(
                    "a",
                    Packed.zip(FILES),
                    member -> {
                      throw own;
                    }))
        .isSameAs(own);
  }
}
