package org.isoquake.campaign.slurm;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Keeps each file of a user's model once in a submission's folder, however many buildings share it.
 */
final class Attachments {
  private Attachments() {}

  /** A mapper that writes a file's name in place of its content. */
  static ObjectMapper mapper(Path folder) {
    IdentityHashMap<byte[], String> names = new IdentityHashMap<>();
    Map<String, byte[]> contents = new HashMap<>();
    return Json.MAPPER
        .copy()
        .registerModule(
            new SimpleModule()
                .addSerializer(
                    byte[].class,
                    new JsonSerializer<byte[]>() {
                      @Override
                      public void serialize(
                          byte[] content, JsonGenerator out, SerializerProvider provider)
                          throws IOException {
                        if (!names.containsKey(content)) {
                          names.put(content, "attachment-" + names.size());
                          Files.write(folder.resolve(names.get(content)), content);
                        }
                        out.writeString(names.get(content));
                      }
                    })
                .addDeserializer(
                    byte[].class,
                    new JsonDeserializer<byte[]>() {
                      @Override
                      public byte[] deserialize(JsonParser in, DeserializationContext context)
                          throws IOException {
                        byte[] content = contents.get(in.getText());
                        if (content == null) {
                          content = Files.readAllBytes(folder.resolve(in.getText()));
                          contents.put(in.getText(), content);
                        }
                        return content;
                      }
                    }));
  }
}
