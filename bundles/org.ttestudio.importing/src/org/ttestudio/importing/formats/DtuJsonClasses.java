package org.ttestudio.importing.formats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.ClassName;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Service;
import org.ttestudio.io.files.FileProblem;

/** Settles the class of each of DTU's streams. The files name no shapers, only a type and a PCP. */
final class DtuJsonClasses {
  private static final Pattern MEDIA = Pattern.compile("(?i)audio([-/]voice)?|voice|video");

  private final Draft draft;
  private final boolean keepsClasses;

  /**
   * The course's AVB cases call every stream isochronous, and tell their classes by the PCPs 0 to
   * 2.
   */
  private final boolean isAvbCase;

  DtuJsonClasses(Draft draft, List<JsonValue> streams, boolean keepsClasses) throws FileProblem {
    this.draft = draft;
    this.keepsClasses = keepsClasses;
    boolean alike = keepsClasses;
    for (JsonValue stream : streams) {
      alike =
          alike
              && stream.isObject()
              && type(stream).matches("(?i)isochronous|")
              && stream
                  .find("PCP")
                  .flatMap(pcp -> draft.faults.read(() -> pcp.whole(0, Language.HIGHEST_PRIORITY)))
                  .filter(pcp -> pcp <= 2)
                  .isPresent();
    }
    isAvbCase = alike;
    if (!keepsClasses) {
      draft.noteAllScheduled("the classes that their types and PCPs stand for");
    } else if (isAvbCase) {
      draft.notes.add(
          "The streams differ in no type and have PCPs up to 2, so as in the course's AVB cases, 2 and 1 are credit-shaped, and 0 is best effort.");
      draft.notes.add(
          "The files give no slopes, so they are picked; a line such as 'shaper priority 2 slope 50 Mbps' states one.");
    }
  }

  Service of(JsonValue stream, OptionalInt pcp) throws FileProblem {
    if (!keepsClasses) {
      return Service.TT;
    }
    if (isAvbCase) {
      return pcp.orElse(0) == 0 ? Service.BE : Service.CBS;
    }
    String type = type(stream);
    if (type.isEmpty()) {
      draft.notes.add("Streams without a type are scheduled.");
      return Service.TT;
    }
    // A generator's configuration may name any type, and all of them have deadlines.
    ClassName name =
        ClassName.of(type)
            .orElse(
                new ClassName(
                    MEDIA.matcher(type).matches() ? Service.CBS : Service.RC, OptionalInt.empty()));
    name.note(type, draft);
    return name.service();
  }

  private static String type(JsonValue stream) throws FileProblem {
    Optional<JsonValue> type = stream.find("type").filter(given -> !given.is(""));
    return type.isPresent() ? type.get().name() : "";
  }
}
