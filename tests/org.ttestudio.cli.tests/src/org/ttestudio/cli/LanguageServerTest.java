package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;

/** Speaks to {@code tte lsp} over stdio, in the protocol's own bytes. */
public class LanguageServerTest {
  private static final String SPEC =
      """
      network N
      slot 1 us
      switch left, right
      link left  -> right
      flow first from left to right period 9 us deadline 1 us weight 2
      flow second from left to right period 9 us deadline 1 us
      """;

  @Rule public final Distribution tte = new Distribution();

  private Process server;
  private String uri;
  private int requests;

  @After
  public void stopServer() {
    server.destroyForcibly();
  }

  @Test(timeout = 120_000)
  public void aSession() throws Exception {
    server = tte.start("", "./tte", "lsp");
    Path folder = Files.createDirectory(tte.file("specs"));
    uri = folder.resolve("a.tte").toUri().toString();
    assertHas(
        request(
            "initialize",
            "{'rootUri': '"
                + folder.toUri()
                + "', 'capabilities': {'textDocument': {'documentSymbol': {'hierarchicalDocumentSymbolSupport': true}}}}"),
        "hoverProvider",
        "renameProvider");
    send("", "initialized", "{}");
    send(
        "",
        "textDocument/didOpen",
        "{'textDocument': {'uri': '"
            + uri
            + "', 'languageId': 'tte', 'version': 1, 'text': "
            + new Gson().toJson(SPEC)
            + "}}");
    assertHas(
        await("is rejected"),
        "flow second is rejected: impossible together with first",
        "{\"line\":5,\"character\":5}");

    assertHas(at("hover", 4, 6, ""), "latency 1 us");
    assertHas(at("definition", 4, 17, ""), "{\"line\":2,\"character\":7}");
    assertEquals(
        3,
        at("references", 2, 8, ", 'context': {'includeDeclaration': false}")
                .split("range", -1)
                .length
            - 1);
    assertHas(
        at("references", 3, 1, ", 'context': {'includeDeclaration': true}"),
        "{\"line\":3,\"character\":5}");
    assertHas(at("completion", 4, 24, ""), "\"label\":\"right\"");
    assertEquals(4, at("rename", 2, 8, ", 'newName': 'west'").split("west").length - 1);
    assertHas(at("rename", 2, 8, ", 'newName': 'right'"), "is taken");
    assertHas(
        at("formatting", 0, 0, ", 'options': {'tabSize': 4, 'insertSpaces': true}"),
        "{\"line\":3,\"character\":9}");
    assertHas(at("documentSymbol", 0, 0, ""), "Flows (2)");
    assertHas(
        at(
            "codeAction",
            0,
            0,
            ", 'context': {'diagnostics': []}, 'range': {'start': {'line': 5, 'character': 6}, 'end': {'line': 5, 'character': 6}}"),
        "Set the deadline of second to 2 us");

    change(2, SPEC.replace("from left", "from lefd"));
    assertFalse(await("unknown node").contains("is rejected"));

    change(3, SPEC.replace("from left", "from lefd") + "\nswitch sw-1\n");
    assertHas(await("a name holds only"), "unknown node");
    assertHas(at("documentSymbol", 0, 0, ""), "Flows (2)");
    change(4, SPEC + "devices gates 1\n");
    assertHas(await("gate entries"), "first is rejected", "fits with", "device left gates 2");
    request("shutdown", "null");
    send("", "exit", "null");
    assertEquals(0, server.waitFor());
    assertFalse(Files.readString(tte.errors()), Files.readString(tte.errors()).contains("\tat "));
  }

  @Test(timeout = 120_000)
  public void aClientNeedNotNameAFolder() throws Exception {
    server = tte.start("", "./tte", "lsp");
    assertHas(request("initialize", "{'rootUri': null, 'capabilities': {}}"), "hoverProvider");
    send("", "initialized", "{}");
    send(
        "",
        "textDocument/didOpen",
        "{'textDocument': {'uri': '"
            + tte.file("a.tte").toUri()
            + "', 'languageId': 'tte', 'version': 1, 'text': "
            + new Gson().toJson(SPEC)
            + "}}");
    assertHas(await("is rejected"), "flow second");
  }

  private void change(int version, String text) throws IOException {
    send(
        "",
        "textDocument/didChange",
        "{'textDocument': {'uri': '"
            + uri
            + "', 'version': "
            + version
            + "}, 'contentChanges': [{'text': "
            + new Gson().toJson(text)
            + "}]}");
  }

  private static void assertHas(String message, String... parts) {
    assertTrue(message, Arrays.stream(parts).allMatch(message::contains));
  }

  private String at(String method, int line, int column, String more) throws IOException {
    return request(
        "textDocument/" + method,
        "{'textDocument': {'uri': '"
            + uri
            + "'}, 'position': {'line': "
            + line
            + ", 'character': "
            + column
            + "}"
            + more
            + "}");
  }

  private String request(String method, String params) throws IOException {
    send("'id': " + ++requests + ",", method, params);
    return await("\"id\":" + requests + ",");
  }

  private void send(String id, String method, String params) throws IOException {
    byte[] body =
        JsonParser.parseString(
                "{'jsonrpc': '2.0'," + id + "'method': '" + method + "', 'params': " + params + "}")
            .toString()
            .getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  /** The next message that holds the text. */
  private String await(String text) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = server.getInputStream().read();
        assertTrue("the server ended: " + Files.readString(tte.errors()), next >= 0);
        header.append((char) next);
      }
      String message =
          new String(
              server
                  .getInputStream()
                  .readNBytes(
                      Integer.parseInt(header.toString().replace("Content-Length:", "").strip())),
              UTF_8);
      if (message.contains(text)) {
        return message;
      }
    }
  }
}
