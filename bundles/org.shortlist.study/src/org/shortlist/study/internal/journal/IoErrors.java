package org.shortlist.study.internal.journal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Words for the I/O exceptions whose own message is only a path. */
public final class IoErrors {
  private IoErrors() {}

  /** What went wrong, as a clause. */
  public static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "access to " + e.getMessage() + " is denied";
    }
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + " does not exist";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "the file " + e.getMessage() + " is in the way";
    }
    return e.getMessage() == null ? e.toString() : e.getMessage();
  }
}
