package org.pqlayout.weights.shared.messages;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Bad usage or bad input: printed as one line that names the cause and the cure; status 2. */
public final class UserException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an error with the line to print. */
  public UserException(String message) {
    super(message);
  }

  /** Makes an error with the line to print, and keeps the fault behind it. */
  public UserException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says in plain words why a file could not be read or written. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileSystemException && ((FileSystemException) fault).getReason() != null) {
      return ((FileSystemException) fault).getReason();
    }
    return fault.getMessage() == null ? "it ends too early" : fault.getMessage();
  }
}
