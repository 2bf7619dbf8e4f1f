package org.isoquake.campaign.slurm;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.util.List;
import java.util.stream.Stream;
import org.isoquake.law.BearingLaw;
import org.isoquake.law.Spring;
import org.isoquake.structure.Building;
import org.isoquake.structure.FrameLevel;
import org.isoquake.structure.Level;
import org.isoquake.structure.MemberSection;

/**
 * Runs and outcomes as they travel between the submitting side and the tasks. Numbers keep every
 * bit.
 */
final class Json {
  static final ObjectMapper MAPPER = mapper();

  /** Marks an interface, whose values carry their record's name. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  private interface Sealed {}

  private Json() {}

  private static ObjectMapper mapper() {
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(new Jdk8Module())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);
    Stream.of(
            Building.class,
            Level.class,
            FrameLevel.class,
            BearingLaw.class,
            Spring.class,
            MemberSection.class)
        .forEach(type -> mapper.addMixIn(type, Sealed.class));
    // An earlier release's history has no list of channels.
    mapper.configOverride(List.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    return mapper;
  }
}
