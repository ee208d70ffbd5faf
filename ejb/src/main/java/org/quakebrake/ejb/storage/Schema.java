package org.quakebrake.ejb.storage;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Migrates the database at start. Beans that read it as they start depend on this one. If it is
 * down, the node starts all the same, since stops need none, and migrates it when it is back.
 */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class Schema {
  @Inject private DatabaseHealth database;

  @PostConstruct
  void start() {
    database.probe();
  }

  /** A migration that failed half way, say on a full disk, is run again: each is written for it. */
  static void migrate(DataSource source) {
    Flyway flyway = migrations(source).load();
    if (Stream.of(flyway.info().applied())
        .anyMatch(migration -> migration.getState() == MigrationState.FAILED)) {
      flyway.repair();
    }
    flyway.migrate();
  }

  static FluentConfiguration migrations(DataSource source) {
    return Flyway.configure(Schema.class.getClassLoader())
        .dataSource(source)
        .locations("classpath:db/migration", "classpath:db/vendor/" + vendor(source))
        .javaMigrations(new DocumentMigration());
  }

  private static String vendor(DataSource source) {
    try (Connection connection = source.getConnection()) {
      return connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
    } catch (SQLException e) {
      throw new IllegalStateException("The database cannot be reached: " + e.getMessage(), e);
    }
  }
}
