package org.isoquake.engine.opensees;

import freemarker.core.ArithmeticEngine;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import org.isoquake.law.OpenSeesCommands;
import org.isoquake.text.TextFiles;

/** The scripts of {@code tcl-templates/} and {@code python-templates/}. */
final class Templates {
  private static final String FOLDER = "/org/isoquake/scripts/";
  private static final Configuration FREEMARKER = configuration();

  private Templates() {}

  static String source(String name) {
    return TextFiles.resource(FOLDER + name);
  }

  static String fill(String name, Map<String, ?> values) throws IOException {
    StringWriter script = new StringWriter();
    try {
      FREEMARKER.getTemplate(name).process(values, script);
    } catch (TemplateException e) {
      throw new IllegalStateException("The template " + name + " is faulty", e);
    }
    return script.toString();
  }

  /**
   * A user's text made fit for a comment. A line break would end the comment, a backslash extend it
   * and a brace unbalance the script; OpenSees may misread anything but ASCII.
   */
  static String comment(String text) {
    return text.replaceAll("[^ -~]|[\\\\{}]", "?");
  }

  private static Configuration configuration() {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setClassForTemplateLoading(Templates.class, FOLDER);
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setArithmeticEngine(ArithmeticEngine.CONSERVATIVE_ENGINE);
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    // Tcl has its own use for the dollar sign.
    configuration.setInterpolationSyntax(Configuration.SQUARE_BRACKET_INTERPOLATION_SYNTAX);
    configuration.setCustomNumberFormats(Map.of("tcl", new TclNumbers()));
    configuration.setNumberFormat("@tcl");
    return configuration;
  }

  private static final class TclNumbers extends TemplateNumberFormatFactory {
    @Override
    public TemplateNumberFormat get(
        String parameters, Locale locale, freemarker.core.Environment environment) {
      return new TemplateNumberFormat() {
        @Override
        public String formatToPlainText(TemplateNumberModel model) throws TemplateModelException {
          return OpenSeesCommands.number(model.getAsNumber());
        }

        @Override
        public boolean isLocaleBound() {
          return false;
        }

        @Override
        public String getDescription() {
          return "Tcl number";
        }
      };
    }
  }
}
