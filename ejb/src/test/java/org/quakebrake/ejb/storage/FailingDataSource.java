package org.quakebrake.ejb.storage;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** A real database that fails at a chosen statement. */
final class FailingDataSource {
  /** How it fails. */
  enum Failure {
    /** The statement is refused, as on a full disk, and the connection stays. */
    ERROR,
    /** Every connection ends at once, as when the process is killed. */
    KILL
  }

  private final String statement;
  private final Failure failure;
  private final List<Connection> connections = new ArrayList<>();
  private int toPass;
  private boolean killed;

  private FailingDataSource(String statement, int toPass, Failure failure) {
    this.statement = statement;
    this.toPass = toPass;
    this.failure = failure;
  }

  /** Fails at the statement that holds {@code text}, after letting {@code toPass} such pass. */
  static DataSource at(DataSource real, String text, int toPass, Failure failure) {
    return (DataSource) new FailingDataSource(text, toPass, failure).watch(DataSource.class, real);
  }

  private Object watch(Class<?> type, Object real) {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> call(real, method, arguments));
  }

  private Object call(Object real, Method method, Object[] arguments) throws Throwable {
    if (arguments != null
        && arguments[0] instanceof String sql
        && sql.contains(statement)
        && toPass-- == 0) {
      fail();
    }
    if (killed && method.getName().equals("getConnection")) {
      fail();
    }
    try {
      Object result = method.invoke(real, arguments);
      if (result instanceof Connection connection) {
        connections.add(connection);
      }
      return result instanceof Connection || result instanceof Statement
          ? watch(method.getReturnType(), result)
          : result;
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private void fail() throws SQLException {
    killed = failure == Failure.KILL;
    if (killed) {
      for (Connection connection : connections) {
        connection.close();
      }
    }
    throw new SQLException("cut off at " + statement);
  }
}
