package io.snell.cli;

import io.snell.database.DatabaseAccess;
import io.snell.database.Manifest;
import io.snell.database.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs a {@link Restore}. */
@Command(
    name = "restore",
    description = "Put a backup into a new data folder, or a database that has no jobs.",
    footer = DatabaseCommand.HELP)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RestoreCommand extends DatabaseCommand {
  @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  Path file;

  @Override
  public Integer call() throws IOException {
    Environment settings = settings();
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no file " + file + ".");
    }
    Restore restore = Restore.from(file);
    try (DatabaseAccess database = DatabaseAccess.toAny(settings)) {
      Manifest restored = restore.into(database.source());
      snell
          .terminal()
          .out()
          .printf(
              "Restored %s, saved at %s, into %s.%n",
              restored.jobsInWords(),
              restored.takenAt().truncatedTo(ChronoUnit.SECONDS),
              database.place());
    }
    return SnellCommand.SUCCEEDED;
  }
}
