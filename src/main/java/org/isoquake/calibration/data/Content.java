package org.isoquake.calibration.data;

import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isoquake.quantity.Dimension;
import org.isoquake.text.Words;

/**
 * What a column of a test's table can hold, with the headings that name it. The first fit counts.
 */
enum Content {
  LOT(
      Dimension.NONE,
      Names.label(
          "lot|batch|lote|lotto|charge|los|(production|rubber) (lot|batch)", "批次|批号|ロット(番号)?")),
  BEARING(
      Dimension.NONE,
      Names.label(
          "((bearing|isolator) )?serial|s ?n|bearing|isolator|specimen|device|unit|mark|(numero de"
              + " |n de )?serie|aislador|matricola|isolatore|seriennummer|lager|probe",
          "(支座|产品|试件|出厂)编号|(製造|製品|試験体)(番号| ?no)|試験体|支座")),
  MODEL(
      Dimension.NONE,
      Names.label("((bearing|isolator) )?(type|model)|tipo|typ|modelo", "(支座)?型号|规格|型式")),
  TEST(
      Dimension.NONE,
      Names.label("test|run|ensayo|prova|versuch|prufung", "试验(编号|名称)?|工况|試験(番号|名| ?no)?")),
  CYCLE(
      Dimension.NONE,
      Names.label(
          "(total |elapsed )?(cycles?|steps?|segments?|loop|ciclos?|cicli|zyklus|zyklen)("
              + " count(er)?)?",
          "循环(次数|数)?|圈数|サイクル数?|ステップ")),
  LABEL(Dimension.NONE, Names.label("no|nr|id|name|number|item|sample|nombre|nome", "编号|序号|番号|名称")),
  POST_YIELD_STIFFNESS(
      Dimension.STIFFNESS,
      Heading.anyOf(
          "k ?d|k ?2|post ?(yield|elastic|fluencia|elastica)\\w*|second(ary)? stiffness",
          "屈服后|降伏後|[二2]次剛性")),
  INITIAL_STIFFNESS(
      Dimension.STIFFNESS,
      Heading.anyOf(
          "k ?1|k ?u|k ?i|(initial|elastic|pre ?yield|unloading) stiffness|rigidez"
              + " inicial|rigidezza iniziale|anfangssteifigkeit",
          "屈服前|初始刚度|初期剛性|[一1]次剛性")),
  EFFECTIVE_STIFFNESS(
      Dimension.STIFFNESS,
      Heading.anyOf(
          "k ?(eff?|eq|h|sec)\\d?|^k$|(eff|effective|equiv|equivalent|secant)( horizontal| shear|"
              + " lateral)? stiff(ness)?|^((measured|horizontal|shear|lateral) )*stiffness$|rigidez"
              + " (efectiva|equivalente|horizontal)|rigidezza"
              + " (efficace|effettiva|equivalente|orizzontale)|(effektive|aquivalente) steifigkeit",
          "等效(水平)?刚度|水平刚度|等価(水平)?剛性|水平剛性")),
  CHARACTERISTIC_STRENGTH(
      Dimension.FORCE,
      Heading.anyOf(
          "q ?d\\d?|q0|^q$|char(acteristic)? strength|(resistencia|fuerza) caracteristica",
          "特征强度|切片荷重")),
  ENERGY(
      Dimension.MOMENT,
      Heading.anyOf(
          "edc\\d?|e ?d|w ?d|eloop|^δ ?w$|energy|energia|energie|loop area",
          "耗能|滞回.*面积|エネルギ|履歴面積")),
  EFFECTIVE_DAMPING(
      Dimension.NONE,
      Heading.anyOf(
          "h ?eq\\d?|h ?eff|(xi|zeta|beta|[ξζβ])"
              + " ?(eff?|eq|e|b)?\\d?|damping|amortiguamiento|smorzamento|\\w*dampfung\\w*",
          "阻尼比|減衰定数")),
  FRICTION(
      Dimension.NONE,
      Heading.anyOf("(mu|μ) ?(d|dyn|eff)?|cof|friction|friccion|attrito|reib\\w+", "摩擦[系係]数")),
  FREQUENCY(
      Dimension.FREQUENCY, Heading.anyOf("freq|frequency|frecuencia|frequenza?", "频率|振動数|周波数")),
  PERIOD(Dimension.TIME, Heading.anyOf("period[oe]?", "周期")),
  STRAIN(
      Dimension.NONE,
      Heading.anyOf(
          "strain|gamma|γ ?(max|s)?|(deformacion|deformazione) (de corte|por corte|angular|a"
              + " taglio|di taglio)|schubverzerrung|gleitung",
          "应变|ひずみ|歪")),
  DISPLACEMENT(
      Dimension.LENGTH,
      Heading.anyOf(
          "disp\\w*|deformation|deflection|position|stroke|extension|amplitude?|desplazamiento|deformacion|spostamento|ampiezza|\\w*weg|\\w*verschiebung|\\w*verformung|^([dux]|[du]"
              + " ?[xy]|δ|delta)$",
          "位移|变形|変位|変形|振幅")),
  FORCE(
      Dimension.FORCE,
      Heading.anyOf(
          "force|load|^(base"
              + " )?shear$|fuerza|carga|cortante|forza|carico|\\w*kraft|\\w*last|^([fv]|f ?[xyh])$",
          "力|荷重|荷载|载荷")),
  TIME(Dimension.TIME, Heading.anyOf("time|^t$|tiempo|tempo|\\w*zeit", "时间|時間|時刻")),
  OTHER(Dimension.NONE, Pattern.compile(""));

  /** What marks a heading as that of the vertical direction. */
  static final Pattern VERTICAL =
      Heading.anyOf(
          "ax|axial\\w*|vert|verti[ck]al\\w*|normal(e|kraft)?|comp|compres\\w+|gravity|dead|weight|assiale|auflast|druck\\w*|z|[fduk]"
              + " ?[zv]|^[pnw]$",
          "竖|垂直|鉛直|铅直|上下|轴[向力压]|軸|压|圧");

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Dimension dimension;

  private final Pattern names;

  Content(Dimension dimension, Pattern names) {
    this.dimension = dimension;
    this.names = names;
  }

  /** What a heading names. A name that does not suit the unit gives way to the unit. */
  static Content of(Heading heading) {
    Content named =
        Stream.of(values())
            .filter(content -> heading.says(content.names))
            .filter(content -> heading.unit().isEmpty() || heading.in(content.dimension))
            .findFirst()
            .orElse(OTHER);
    return named != OTHER
        ? named
        : Stream.of(DISPLACEMENT, FORCE, TIME, FREQUENCY)
            .filter(content -> heading.in(content.dimension))
            .findFirst()
            .orElse(OTHER);
  }

  Dimension dimension() {
    return dimension;
  }

  /** Whether it is a quantity, and not a label. */
  boolean measured() {
    return !EnumSet.of(LOT, BEARING, MODEL, TEST, CYCLE, LABEL, OTHER).contains(this);
  }

  Optional<ProductionTable.Property> property() {
    return Stream.of(ProductionTable.Property.values())
        .filter(property -> property.name().equals(name()))
        .findFirst();
  }

  /** Its name in a sentence. */
  String meaning() {
    return switch (this) {
      case POST_YIELD_STIFFNESS -> "post-yield stiffness";
      case ENERGY -> "energy per cycle";
      case FRICTION -> "friction coefficient";
      case STRAIN, FORCE -> "shear " + Words.hyphenated(this);
      case LABEL -> "bearing";
      default -> Words.hyphenated(this).replace('-', ' ');
    };
  }

  private static final class Names {
    /** The whole heading of a column of names or numbers, such as "Lot" or "Lot No.". */
    static Pattern label(String words, String signs) {
      return Pattern.compile(
          "^(?:(?:" + words + ")(?: ?(?:no|nr|n|num|number|id|name|code|index))?|" + signs + ")$");
    }
  }
}
