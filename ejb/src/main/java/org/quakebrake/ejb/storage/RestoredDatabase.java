package org.quakebrake.ejb.storage;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.quakebrake.ejb.node.Node;
import org.quakebrake.formats.home.RestoreMark;

/** Reads and removes the {@link RestoreMark}. Both wait for the database. */
@ApplicationScoped
public class RestoredDatabase {
  @Resource(lookup = "jdbc/quakebrake")
  private DataSource source;

  @Inject private Node node;

  public boolean isMarked() {
    try (Connection connection = source.getConnection()) {
      return RestoreMark.isIn(node.home()) || hasMark(connection);
    } catch (SQLException e) {
      throw new IllegalStateException("The database cannot say whether it was restored", e);
    }
  }

  public void unmark() {
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      if (hasMark(connection)) {
        statement.execute("drop table " + RestoreMark.TABLE);
      }
      Files.deleteIfExists(RestoreMark.file(node.home()));
    } catch (SQLException | IOException e) {
      throw new IllegalStateException(
          "The mark of the restore stays, so the next start stops every segment again", e);
    }
  }

  private static boolean hasMark(Connection connection) throws SQLException {
    try (ResultSet tables =
        connection.getMetaData().getTables(null, connection.getSchema(), RestoreMark.TABLE, null)) {
      return tables.next();
    }
  }
}
