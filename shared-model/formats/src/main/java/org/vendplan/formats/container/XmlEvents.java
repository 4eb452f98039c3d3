package org.vendplan.formats.container;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/** Walks an XML document by the local names of its elements. It loads no DTD and no entity. */
final class XmlEvents implements Closeable {
  private final InputStream bytes;
  private final XMLStreamReader xml;

  /** The parser holds a whole attribute or comment, so the bytes of one event are limited. */
  private long bytesOfEvent;

  XmlEvents(FileContent content) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    bytes =
        new FilterInputStream(content.open()) {
          @Override
          public int read(byte[] buffer, int from, int length) throws IOException {
            int read = super.read(buffer, from, length);
            bytesOfEvent += read;
            InputLimits.checkBytes(bytesOfEvent, InputLimits.ROW_BYTES, "an element has");
            return read;
          }
        };
    try {
      xml = factory.createXMLStreamReader(bytes);
    } catch (XMLStreamException e) {
      bytes.close();
      throw damaged(e);
    }
  }

  /** Moves to the next event. False at the document's end. */
  boolean next() throws IOException {
    bytesOfEvent = 0;
    try {
      return xml.hasNext() && xml.next() != XMLStreamReader.END_DOCUMENT;
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /**
   * Moves to the next element of this name. False if the enclosing one, or the document, ends
   * first.
   */
  boolean nextStart(String name, String enclosing) throws IOException {
    while (next() && !isEnd(enclosing)) {
      if (isStart(name)) {
        return true;
      }
    }
    return false;
  }

  boolean isStart(String name) {
    return xml.getEventType() == START_ELEMENT && xml.getLocalName().equals(name);
  }

  boolean isEnd(String name) {
    return xml.getEventType() == END_ELEMENT && xml.getLocalName().equals(name);
  }

  /** The characters at this event; empty at any other kind. */
  String characters() throws IOException {
    try {
      return xml.isCharacters() || xml.getEventType() == XMLStreamReader.CDATA ? xml.getText() : "";
    } catch (RuntimeException e) {
      throw damaged(e);
    }
  }

  /** Of the element that starts here, in any namespace; empty if it has none. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int count(String attribute, int fallback) {
    String text = attribute(attribute);
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : fallback;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private static IOException damaged(Exception failure) {
    return failure.getCause() instanceof IOException cause && cause.getMessage() != null
        ? cause
        : XlsxWorkbook.damaged(failure);
  }
}
