package org.vendplan.formats.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip within the {@link InputLimits}, whose entries cannot unpack to more than they declare. */
public final class SizeLimitedZip implements Closeable {
  private final ZipFile zip;

  private SizeLimitedZip(ZipFile zip) {
    this.zip = zip;
  }

  public static SizeLimitedZip open(Path file) throws IOException {
    InputLimits.checkBytes(Files.size(file), InputLimits.PACKED_BYTES, "it has");
    // Windows writes folder names in a local code page; the files that matter have ASCII names.
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile(), ISO_8859_1);
    } catch (EOFException e) {
      throw cutShort(e);
    }
    try {
      InputLimits.checkCount(zip.size(), InputLimits.ZIP_ENTRIES, "it", "files");
      double unpacked = zip.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum();
      InputLimits.checkBytes((long) unpacked, InputLimits.UNPACKED_BYTES, "it unpacks to");
      return new SizeLimitedZip(zip);
    } catch (IOException e) {
      zip.close();
      throw e;
    }
  }

  public static SizeLimitedZip open(FileContent content) throws IOException {
    return content.onDisk(SizeLimitedZip::open);
  }

  /** An entry that opens its zip for each reading, and so outlives the zip that listed it. */
  public static FileContent entryOf(FileContent content, String path) {
    return () -> {
      SizeLimitedZip zip = open(content);
      ZipEntry entry = zip.zip.getEntry(path);
      if (entry == null) {
        zip.close();
        throw new ZipException("it lacks " + path);
      }
      return new VerifiedEntryStream(zip.zip.getInputStream(entry), entry) {
        @Override
        public void close() throws IOException {
          zip.close();
        }
      };
    };
  }

  public boolean isOpenDocument() {
    return zip.getEntry("content.xml") != null;
  }

  public boolean isWorkbook() {
    return zip.getEntry("xl/workbook.xml") != null;
  }

  /** Each entry by its path, in the zip's order. */
  public Map<String, FileContent> entries() {
    Map<String, FileContent> entries = new LinkedHashMap<>();
    for (ZipEntry entry : zip.stream().toList()) {
      entries.put(entry.getName(), () -> new VerifiedEntryStream(zip.getInputStream(entry), entry));
    }
    return entries;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Adds the message that the JDK's exception lacks. */
  private static IOException cutShort(EOFException cause) {
    return new IOException("the zip is damaged or cut short", cause);
  }

  /** Checks an entry's size and checksum while it is read, which ZipFile itself does not. */
  private static class VerifiedEntryStream extends CheckedInputStream {
    private final ZipEntry entry;
    private long bytesRead;

    VerifiedEntryStream(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int from, int length) throws IOException {
      int read;
      try {
        read = super.read(buffer, from, length);
      } catch (EOFException e) {
        throw cutShort(e);
      }
      bytesRead += Math.max(0, read);
      if (bytesRead > entry.getSize()) {
        throw new ZipException(entry.getName() + " unpacks to more than the zip declares");
      }
      if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " does not match its checksum");
      }
      return read;
    }
  }
}
