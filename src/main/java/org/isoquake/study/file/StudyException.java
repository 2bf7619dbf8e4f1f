package org.isoquake.study.file;

import java.util.List;

/** A study that cannot be run as it is written. The message lists every problem, a line each. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Problems, each naming the file, the line and the mend. */
  public StudyException(List<String> problems) {
    super(String.join("\n", problems));
  }

  /** One problem. */
  public StudyException(String problem) {
    super(problem);
  }
}
