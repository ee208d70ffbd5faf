package org.quakebrake.ejb.storage;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * The two databases, each started and migrated once for all tests, with Hibernate having validated
 * every entity against the schema.
 */
public enum TestDatabase {
  H2 {
    @Override
    DataSource start() {
      JdbcDataSource source = new JdbcDataSource();
      source.setURL("jdbc:h2:mem:quakebrake;DB_CLOSE_DELAY=-1");
      return source;
    }

    @Override
    DataSource empty(String name) {
      JdbcDataSource source = new JdbcDataSource();
      source.setURL("jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1");
      return source;
    }
  },
  POSTGRESQL {
    @Override
    DataSource start() throws IOException {
      return EmbeddedPostgres.builder()
          .setPGStartupWait(Duration.ofMinutes(2))
          .start()
          .getPostgresDatabase();
    }

    @Override
    DataSource empty(String name) throws SQLException {
      PGSimpleDataSource other = new PGSimpleDataSource();
      try (Connection connection = source().getConnection();
          Statement sql = connection.createStatement()) {
        sql.execute("CREATE DATABASE " + name);
        other.setURL(connection.getMetaData().getURL());
        other.setUser(connection.getMetaData().getUserName());
      }
      other.setDatabaseName(name);
      return other;
    }
  };

  private DataSource source;
  private SessionFactory sessions;

  abstract DataSource start() throws IOException;

  /** Another database of this kind, with no tables. */
  abstract DataSource empty(String name) throws SQLException;

  public synchronized DataSource source() {
    if (source == null) {
      try {
        source = start();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Schema.migrate(source);
    }
    return source;
  }

  /**
   * Runs {@code test} in a transaction that is rolled back, so tests never see each other's rows.
   */
  public void run(Consumer<Beans> test) {
    run(source(), test);
  }

  void run(DataSource on, Consumer<Beans> test) {
    try (Connection connection = on.getConnection();
        EntityManager entities = sessions().withOptions().connection(connection).openSession()) {
      entities.getTransaction().begin();
      try {
        test.accept(new Beans(entities));
      } finally {
        entities.getTransaction().rollback();
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private synchronized SessionFactory sessions() {
    if (sessions == null) {
      Configuration configuration =
          new Configuration().setProperty("hibernate.hbm2ddl.auto", "validate");
      configuration.getProperties().put("jakarta.persistence.nonJtaDataSource", source());
      new ClassFileImporter()
          .importPackages("org.quakebrake.ejb").stream()
              .filter(type -> type.isAnnotatedWith(Entity.class))
              .map(JavaClass::reflect)
              .forEach(configuration::addAnnotatedClass);
      sessions = configuration.buildSessionFactory();
    }
    return sessions;
  }

  /** Repositories on one transaction. */
  public record Beans(EntityManager entities) {
    /** A stateless bean, given the entity manager and the other stateless beans that it injects. */
    public <T> T get(Class<T> type) {
      try {
        T bean = type.getConstructor().newInstance();
        for (Field field : type.getDeclaredFields()) {
          field.setAccessible(true);
          if (field.isAnnotationPresent(PersistenceContext.class)) {
            field.set(bean, entities);
          } else if (field.getType() == Clock.class) {
            field.set(bean, Clock.systemUTC());
          } else if (field.isAnnotationPresent(Inject.class)
              && field.getType().isAnnotationPresent(Stateless.class)) {
            field.set(bean, get(field.getType()));
          }
        }
        return bean;
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }

    /** Writes everything out and forgets it, so that what is read next comes from the database. */
    public void settle() {
      entities.flush();
      entities.clear();
    }
  }
}
