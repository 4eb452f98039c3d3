package org.vendplan.formats.container;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.SizeLimitedZip;

/**
 * An xlsx workbook whose cells of the type date are marked as text instead. They hold ISO text
 * already, but the library fails on that type.
 */
record IsoDatesAsText(FileContent workbook) implements FileContent {
  @Override
  public InputStream open() throws IOException {
    return onDisk(Files::newInputStream);
  }

  @Override
  public <T> T onDisk(PathOpener<T> opener) throws IOException {
    Path copy = Files.createTempFile("vendplan", ".xlsx");
    try {
      try (SizeLimitedZip zip = SizeLimitedZip.open(workbook);
          var out = new ZipOutputStream(Files.newOutputStream(copy))) {
        out.setLevel(Deflater.BEST_SPEED);
        for (var part : zip.entries().entrySet()) {
          out.putNextEntry(new ZipEntry(part.getKey()));
          copyWithTextType(part.getValue(), new BufferedOutputStream(out));
        }
      }
      return opener.open(copy);
    } finally {
      Files.delete(copy);
    }
  }

  private static void copyWithTextType(FileContent part, OutputStream out) throws IOException {
    try (InputStream in = new BufferedInputStream(part.open())) {
      long lastBytes = 0;
      boolean inTag = false;
      for (int next = in.read(); next >= 0; next = in.read()) {
        inTag = next == '<' || (inTag && next != '>');
        lastBytes = lastBytes << 8 | next;
        if (inTag && XlsxPartPrescan.endsInDateType(lastBytes)) {
          out.write(new byte[] {'s', 't', 'r'});
        } else {
          out.write(next);
        }
      }
    }
    out.flush();
  }
}
