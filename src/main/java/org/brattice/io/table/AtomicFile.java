package org.brattice.io.table;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.brattice.core.BadInputException;

/** Writes a file whole or not at all: a failed write leaves the old file as it was. */
public final class AtomicFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content. It may close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Replaces or creates the file with these bytes. */
  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /** Replaces or creates the file. A link is followed, and an old file's permissions are kept. */
  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = target.resolveSibling(".brattice-" + tag + ".tmp");
      try {
        try (var out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
          keepPermissions(target, draft);
          try (var buffered = new BufferedOutputStream(out)) {
            content.writeTo(buffered);
          }
        }
        flushToDisk(draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure(file, reason(e));
    } catch (UncheckedIOException e) {
      throw failure(file, reason(e.getCause()));
    }
  }

  /** Throws where a write is sure to fail, so that a long computation need not be done first. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw failure(file, Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
    }
    if (!Files.isDirectory(folder)) {
      throw failure(file, "there is no folder " + file.getParent());
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw failure(file, "it is read-only");
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    var view = Files.getFileAttributeView(old, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
    }
  }

  /** By a stream, since a channel would fail on a thread that has been interrupted. */
  private static void flushToDisk(Path draft) throws IOException {
    try (var out = new FileOutputStream(draft.toFile(), true)) {
      out.getFD().sync();
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "it is read-only, or open in another program";
    }
    if (e instanceof NoSuchFileException) {
      return "its folder is gone";
    }
    boolean named = e instanceof FileSystemException f && f.getReason() != null;
    return named ? ((FileSystemException) e).getReason() : e.getMessage();
  }

  private static BadInputException failure(Path file, String reason) {
    return new BadInputException("Cannot write " + file + ": " + reason + ". Nothing was changed.");
  }
}
