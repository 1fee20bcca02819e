package org.ttestudio.importing;

import java.util.List;
import java.util.Map;

/**
 * A spec made from other files.
 *
 * @param notes what was picked, assumed or left out
 * @param placeOfLine for the line of each flow and link, where the files have it
 */
public record Imported(
    String text, String origin, int flows, List<String> notes, Map<Integer, String> placeOfLine) {}
