package org.isoquake.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Chromium, on a copy of a page that has no other file beside it. */
public final class Browser {
  private Browser() {}

  /**
   * The page in a window of 1366 by 900, after a script has run on it, without its images' data.
   */
  public static String dom(Path page, String script, Path scratch) throws Exception {
    return open(page, script, scratch, "--dump-dom").replaceAll("base64,[^\"]*", "");
  }

  /** The page as the browser prints it. */
  public static byte[] pdf(Path page, Path scratch) throws Exception {
    open(page, "", scratch, "--print-to-pdf=" + scratch.resolve("page.pdf"));
    return Files.readAllBytes(scratch.resolve("page.pdf"));
  }

  private static String open(Path page, String script, Path scratch, String action)
      throws Exception {
    Path alone =
        Files.writeString(
            scratch.resolve("alone.html"),
            Files.readString(page) + "<script>onload = () => {" + script + "}</script>");
    List<String> command =
        new ArrayList<>(List.of(Outside.program("chromium", "chromium-browser", "google-chrome")));
    command.addAll(Outside.root() ? List.of("--no-sandbox") : List.of());
    command.addAll(
        List.of(
            "--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update --disable-sync --window-size=1366,900"
                .split(" ")));
    command.addAll(
        List.of("--user-data-dir=" + scratch.resolve("profile"), action, alone.toUri().toString()));
    return Outside.execute(scratch, command).out();
  }
}
