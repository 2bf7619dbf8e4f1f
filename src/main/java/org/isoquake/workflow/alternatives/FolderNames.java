package org.isoquake.workflow.alternatives;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Gives alternatives results folders that are distinct and valid on Linux, macOS and Windows. */
final class FolderNames {
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** The folder of one more alternative, from the study's results folder. */
  String next(String name) {
    String plain =
        StringUtils.strip(StringUtils.stripAccents(name).replaceAll("[^A-Za-z0-9_]+", "-"), "-");
    String stem =
        plain.isEmpty()
            ? "system"
            : WINDOWS_DEVICE.matcher(plain).matches() ? plain + "-system" : plain;
    String folder = stem;
    for (int number = 2; !taken.add(folder); number++) {
      folder = stem + "-" + number;
    }
    return "cases/" + folder;
  }
}
