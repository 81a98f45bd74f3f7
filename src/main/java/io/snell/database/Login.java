package io.snell.database;

import io.snell.startup.CannotStart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** How to reach an embedded server. */
record Login(int port, String password) {

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
  }

  /** Makes sure that the server on the port is that of this directory, and not some other. */
  void check(Path directory) throws IOException, SQLException {
    try (Connection connection = DriverManager.getConnection(url(), Cluster.USER, password);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("show data_directory")) {
      row.next();
      Path served = Path.of(row.getString(1));
      if (Files.notExists(served) || !Files.isSameFile(served, directory)) {
        throw new CannotStart(
            "The PostgreSQL on port %d keeps its data in %s, not in %s."
                .formatted(port, served, directory),
            "Give snell.database.port a free port, or leave it out.");
      }
    }
  }

  @Override
  public String toString() {
    return url();
  }
}
