package org.isoquake.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Decodes text files in the encodings that editors, spreadsheets and agencies write. */
public final class TextFiles {
  private TextFiles() {}

  /** The text of {@code bytes}, without a byte-order mark and with every line end as LF. */
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    // DOS programs end a file with Ctrl-Z, and tapes fill its last block with NULs.
    int end = text.length();
    while (end > 0 && "\0\u001A\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    text = text.substring(0, end) + text.substring(end).replaceAll("[\0\u001A]", "");
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** A text resource that is packed into the jar. */
  public static String resource(String path) {
    try (InputStream stream = TextFiles.class.getResourceAsStream(path)) {
      if (stream == null) {
        throw new IllegalStateException("The jar lacks " + path);
      }
      return decode(stream.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Why a file could not be read or written, in words; the JDK often gives only the path. */
  public static String reason(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file of that name already exists";
    }
    return message;
  }

  private static String characters(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    return CodePages.strictly(bytes, UTF_8).orElseGet(() -> CodePages.decode(bytes));
  }
}
