package org.quakebrake.core.verification;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.quakebrake.core.verification.oracle.OracleVerdict.Breach;
import org.quakebrake.core.verification.world.RandomStorylines;

/** Builds an engine without each fix in turn, and looks for a history that gives it away. */
final class FaultyEngines {
  private static final long MOST_SEEDS = 200_000;
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private FaultyEngines() {}

  /** Takes, if wanted, words of the faults to try. */
  public static void main(String[] words) throws Exception {
    boolean allCaught = true;
    System.out.println("| Fault brought back | First seed | Caught by |\n|---|---|---|");
    for (FixRemoval removal : FixRemoval.all()) {
      if (words.length == 0 || Stream.of(words).anyMatch(removal.fault()::contains)) {
        Optional<String> caught = tryWithout(removal);
        allCaught &= caught.isPresent();
        System.out.println("| " + removal.fault() + " | " + caught.orElse("| NOT CAUGHT") + " |");
      }
    }
    System.exit(allCaught ? 0 : 1);
  }

  /** A seed counts only if the real engine passes it. */
  private static Optional<String> tryWithout(FixRemoval removal) throws Exception {
    Path folder = Files.createTempDirectory("faulty-engine");
    try (URLClassLoader loader = compile(removal, folder)) {
      Method breachOf =
          loader.loadClass(FaultyEngines.class.getName()).getDeclaredMethod("breachOf", long.class);
      breachOf.setAccessible(true);
      for (long seed = 1; seed <= MOST_SEEDS; seed++) {
        String story = RandomStorylines.of(seed).toString();
        boolean apt = removal.needs().stream().allMatch(story::contains);
        String check = apt ? (String) breachOf.invoke(null, seed) : "";
        if (check.startsWith(removal.check()) && breachOf(seed).isEmpty()) {
          return Optional.of(seed + " | `" + check + "`");
        }
      }
      return Optional.empty();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static String breachOf(long seed) {
    return HistoryRun.judge(RandomStorylines.of(seed))
        .breach()
        .map(Breach::check)
        .map(Enum::name)
        .orElse("");
  }

  /** Gives a loader that finds the faulty classes ahead of the real ones. */
  private static URLClassLoader compile(FixRemoval removal, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH));
    arguments.addAll(List.of("-d", folder.toString()));
    for (Map.Entry<String, String> source : removal.faultySources().entrySet()) {
      Path file = folder.resolve(Path.of(source.getKey()).getFileName());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("'" + removal.fault() + "' does not compile");
    }
    List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : CLASS_PATH.split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
