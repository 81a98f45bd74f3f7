package io.snell.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file named on the command line, where {@code -} stands for standard input. */
record Input(String argument) {
  boolean isStandardInput() {
    return argument.equals("-");
  }

  /** Returns what to call it in a message. */
  String name() {
    return isStandardInput() ? "standard input" : argument;
  }

  /** Opens it, or throws an exception whose message tells the user why it cannot be read. */
  InputStream open(Terminal terminal) throws IOException {
    if (isStandardInput()) {
      return terminal.in();
    }
    try {
      Path path = Path.of(argument);
      if (Files.isDirectory(path)) {
        throw new IOException("This is a folder. Name the files in it.");
      }
      return Files.newInputStream(path);
    } catch (NoSuchFileException e) {
      throw new IOException("There is no such file.", e);
    } catch (AccessDeniedException e) {
      throw new IOException("You have no permission to read this file.", e);
    } catch (InvalidPathException e) {
      throw new IOException("This system cannot open a file of this name: " + e.getReason(), e);
    }
  }
}
