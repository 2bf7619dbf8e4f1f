package org.isoquake.engine.opensees;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.isoquake.engine.Run;
import org.isoquake.structure.Language;
import org.isoquake.structure.UserScript;
import org.isoquake.text.TextFiles;

/** A user's script, which procedures in its own language run by a plan. */
interface UserScriptText extends ModelScript {
  UserScript script();

  /** The procedure that does a run. */
  String job();

  /** What that is told. A run is excited by the motions in these files, the vertical one last. */
  Map<String, Object> plan(String prefix, Optional<Run> run, List<String> motions);

  @Override
  default int revision() {
    return 2;
  }

  @Override
  default void write(ScriptFolder folder, String prefix, String title, Run run) throws IOException {
    write(folder, prefix, title, job(), plan(prefix, Optional.of(run), folder.motionFiles(run)));
  }

  private List<String> names(Predicate<UserScript.Parameter> kind) {
    return script().parameters().stream().filter(kind).map(UserScript.Parameter::name).toList();
  }

  /** On Windows, Tcl 8.6 reads a script in the system's code page. */
  private static Charset tclEncoding() {
    return Machine.current().windows()
        ? Charset.forName(System.getProperty("native.encoding"))
        : StandardCharsets.UTF_8;
  }

  /** Writes a copy of the model's folder, and the script that does a job in it. */
  default void write(
      ScriptFolder folder, String prefix, String title, String job, Map<String, Object> more)
      throws IOException {
    UserScript script = script();
    Language language = script.language();
    for (UserScript.Attachment file : script.files()) {
      Path target = folder.path().resolve(prefix + "model").resolve(file.path());
      Files.createDirectories(target.getParent());
      Files.write(target, file.content());
      if (language == Language.TCL && file.path().equals(script.main())) {
        // Under a plain name, and without a byte-order mark, which Tcl would take for a command.
        Files.write(
            target.resolveSibling("isoquake-main.tcl"),
            TextFiles.decode(file.content()).getBytes(tclEncoding()));
      }
    }
    folder.include(
        language == Language.TCL
            ? List.of(
                "procedures.tcl",
                "user-script.tcl",
                "user-log.tcl",
                "user-values.tcl",
                "user-files.tcl",
                "user-watch.tcl",
                "user-building.tcl")
            : List.of(
                "isoquake_script.py",
                "isoquake_values.py",
                "isoquake_files.py",
                "isoquake_notebook.py",
                "isoquake_unattended.py",
                "isoquake_solver.py",
                "isoquake_log.py",
                "isoquake_watch.py",
                "isoquake_building.py"));
    Map<String, Object> parameters = new LinkedHashMap<>();
    script.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter.plain()));
    Map<String, Object> plan = new LinkedHashMap<>();
    plan.put("prefix", prefix);
    plan.put(
        "home", prefix + "model/" + script.main().substring(0, script.main().lastIndexOf('/') + 1));
    plan.put("name", script.main());
    plan.put("parameters", parameters);
    plan.put("lists", names(parameter -> !parameter.items().isEmpty()));
    plan.put("texts", names(parameter -> parameter.text().isPresent()));
    plan.put("required", script.required());
    plan.put(
        "copies",
        script.copies().stream().map(copy -> List.of(copy.original(), copy.path())).toList());
    plan.putAll(more);
    folder.write(
        prefix + language.file("run"),
        language.file("user-run") + ".ftl",
        Map.of(
            "title",
            Templates.comment(title),
            "prefix",
            prefix,
            "job",
            job,
            "plan",
            Literals.plan(plan, language)));
  }
}
