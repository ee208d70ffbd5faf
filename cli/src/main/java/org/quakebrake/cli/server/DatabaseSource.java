package org.quakebrake.cli.server;

import java.io.IOException;
import java.util.Map;
import org.quakebrake.core.input.BadInputException;
import org.quakebrake.core.settings.LauncherSettings;
import org.quakebrake.core.settings.Settings;

/**
 * The database that Payara's pool connects to, as properties of its data source.
 *
 * @param dialect told to Hibernate, which could not find it out while the database is down
 */
record DatabaseSource(String dataSourceClass, String dialect, Map<String, String> properties) {
  /**
   * Each commit is written at once, so that kill -9 loses none, and the database stays open while
   * the application stores its last entries on the way down.
   */
  private static final String H2_OPTIONS =
      ";WRITE_DELAY=0;DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";

  static DatabaseSource of(Settings settings, Home home) throws IOException {
    String url = settings.get(LauncherSettings.DATABASE_URL);
    if (url.isEmpty()) {
      String file = home.folder(Home.DATABASE).resolve("quakebrake").toString();
      if (file.contains(";")) {
        throw new BadInputException(
            home.directory().toString(), "H2 cannot use a path with a semicolon");
      }
      return new DatabaseSource(
          "org.h2.jdbcx.JdbcDataSource",
          "org.hibernate.dialect.H2Dialect",
          Map.of("URL", "jdbc:h2:file:" + file + H2_OPTIONS));
    }
    if (!url.startsWith("jdbc:postgresql://")) {
      throw new BadInputException(
          LauncherSettings.DATABASE_URL.key(), "expected jdbc:postgresql://HOST:PORT/NAME");
    }
    return new DatabaseSource(
        "org.postgresql.ds.PGSimpleDataSource",
        "org.hibernate.dialect.PostgreSQLDialect",
        Map.of(
            "URL",
            url,
            "User",
            settings.get(LauncherSettings.DATABASE_USER),
            "Password",
            settings.get(LauncherSettings.DATABASE_PASSWORD),
            // In seconds. A database that has vanished must not hold a thread for ever.
            "connectTimeout",
            "3",
            "socketTimeout",
            "60",
            "reWriteBatchedInserts",
            "true"));
  }
}
