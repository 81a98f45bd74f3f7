package io.snell.cli;

import io.snell.database.Backup;
import io.snell.database.DatabaseAccess;
import io.snell.database.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.springframework.core.env.Environment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a {@link Backup}. */
@Command(
    name = "backup",
    description = "Save every job, result and fit to one file, even while Snell runs.",
    footer = DatabaseCommand.HELP)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BackupCommand extends DatabaseCommand {
  @Parameters(paramLabel = "FILE", description = "The file to write.")
  Path file;

  @Option(names = "--force", description = "Replace FILE, once the new backup is whole.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    Environment settings = settings();
    checkFile();
    try (DatabaseAccess database = DatabaseAccess.toExisting(settings)) {
      Manifest saved = Backup.write(database.source(), file);
      snell
          .terminal()
          .out()
          .printf(
              Locale.ROOT,
              "Saved %s from %s to %s (%.1f MB).%n",
              saved.jobsInWords(),
              database.place(),
              file,
              Files.size(file) / (double) (1 << 20));
    }
    return SnellCommand.SUCCEEDED;
  }

  private void checkFile() throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new IOException(file + " is not a file. Name one, as in snell.backup.");
    }
    if (Files.exists(file) && !force) {
      throw new IOException(file + " exists. Choose another name, or add --force to replace it.");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IOException(folder + " is not a folder that this user can write to.");
    }
  }
}
