package org.ttestudio.importing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The headings that tables of links and flows may have. */
final class Headings {
  /** Each column's name, then the other headings that stand for it. */
  private static final List<List<String>> SYNONYMS =
      List.of(
          List.of(
              "name",
              "flow",
              "flowname",
              "flowid",
              "stream",
              "streamname",
              "streamid",
              "id",
              "vl",
              "virtuallink",
              "message"),
          List.of("source", "from", "src", "sender", "talker", "nodea", "node1", "enda"),
          List.of(
              "destination",
              "destinations",
              "to",
              "dst",
              "dest",
              "receiver",
              "receivers",
              "listener",
              "listeners",
              "nodeb",
              "node2",
              "endb",
              "target"),
          List.of("period", "cycle", "cycletime", "interval", "bag"),
          List.of("deadline", "maxlatency"),
          List.of("offset", "phase"),
          List.of("size", "framesize", "length", "bytes"),
          List.of("weight"),
          List.of("cyclic"),
          List.of("route", "path"),
          List.of("jitter"),
          List.of("rate", "speed", "bandwidth", "bitrate", "datarate"),
          List.of("latency", "delay"),
          List.of("direction", "duplex"),
          List.of("link"),
          List.of("queues", "qnum"),
          List.of("processing", "tproc"),
          List.of("propagation", "tprop"));

  /** From a heading, in lower case and without signs, to its column's name. */
  static final Map<String, String> VOCABULARY =
      SYNONYMS.stream()
          .flatMap(words -> words.stream().map(word -> Map.entry(word, words.get(0))))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private Headings() {}
}
