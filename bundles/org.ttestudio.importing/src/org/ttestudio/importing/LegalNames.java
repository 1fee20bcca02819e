package org.ttestudio.importing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each of some names one that the language allows, and no two the same. */
final class LegalNames {
  private static final String ILLEGAL =
      "[^A-Za-z0-9_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02af\u0391-\u04ff\u3041-\u30fa\u4e00-\u9fff\uac00-\ud7a3]+";

  private LegalNames() {}

  /** In the same order. A name that is legal stays, the first time it comes. */
  static List<String> of(List<String> names, String prefix) {
    Set<String> taken =
        names.stream()
            .filter(name -> name.equals(plain(name, prefix)))
            .collect(Collectors.toCollection(HashSet::new));
    Set<String> unclaimed = new HashSet<>(taken);
    Map<String, Integer> copies = new HashMap<>();
    List<String> legal = new ArrayList<>();
    for (String name : names) {
      String plain = plain(name, prefix);
      String chosen = plain;
      while (!(chosen.equals(name) && unclaimed.remove(name)) && !taken.add(chosen)) {
        chosen = plain + "_" + (copies.merge(plain, 1, Integer::sum) + 1);
      }
      legal.add(chosen);
    }
    return legal;
  }

  static String plain(String name, String prefix) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll(ILLEGAL, "_");
    return plain.isEmpty() || Character.isDigit(plain.charAt(0)) ? prefix + plain : plain;
  }
}
