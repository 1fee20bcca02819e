package org.ttestudio.io.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The headings that tables of links and flows may have. */
final class Headings {
  /** Each column's name, then the other headings that stand for it. */
  private static final List<String> SYNONYMS =
      List.of(
          "name flow flowname flowid stream streamname streamid id vl virtuallink message",
          "source from src sender talker nodea node1 enda",
          "destination destinations to dst dest receiver receivers listener listeners nodeb node2 endb target",
          "period cycle cycletime interval bag",
          "deadline maxlatency",
          "offset phase",
          "size framesize length bytes",
          "weight",
          "cyclic",
          "route path",
          "jitter",
          "rate speed bandwidth bitrate datarate",
          "latency delay",
          "direction duplex",
          "link",
          "queues qnum",
          "processing tproc",
          "propagation tprop");

  /** From a heading, in lower case and without signs, to its column's name. */
  static final Map<String, String> VOCABULARY =
      SYNONYMS.stream()
          .flatMap(
              line ->
                  Arrays.stream(line.split(" "))
                      .map(word -> List.of(word, line.substring(0, (line + " ").indexOf(' ')))))
          .collect(Collectors.toUnmodifiableMap(pair -> pair.get(0), pair -> pair.get(1)));

  private Headings() {}
}
