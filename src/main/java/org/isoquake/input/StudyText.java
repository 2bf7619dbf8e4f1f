package org.isoquake.input;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.isoquake.text.TextFiles;

/**
 * The text of a study file, as it was read.
 *
 * @param sha256 the hash of the file's bytes, in hexadecimal digits
 */
public record StudyText(String text, String sha256) {
  static StudyText of(byte[] bytes) {
    try {
      // Text copied from a web page or a word processor is indented with non-breaking spaces.
      return new StudyText(
          TextFiles.decode(bytes).replace('\u00a0', ' '),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
