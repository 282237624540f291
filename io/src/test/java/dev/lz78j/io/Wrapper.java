package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.Channels;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.CipherOutputStream;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The JDK's streams that applications put above and below ours. */
enum Wrapper {
  BUFFERED,
  DATA,
  OBJECT,
  CHARACTERS,
  GZIP,
  ZIP,
  CIPHER,
  DIGEST,
  CHANNEL;

  OutputStream around(OutputStream out) throws Exception {
    return switch (this) {
      case BUFFERED -> new BufferedOutputStream(out, 1 << 16);
      case DATA -> new DataOutputStream(out);
      case OBJECT -> new ObjectOutputStream(out);
      case CHARACTERS -> bytesOf(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
      case GZIP -> new GZIPOutputStream(out);
      case ZIP -> {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry("text"));
        yield zip;
      }
      case CIPHER -> new CipherOutputStream(out, cipher(Cipher.ENCRYPT_MODE));
      case DIGEST -> new DigestOutputStream(out, MessageDigest.getInstance("SHA-256"));
      case CHANNEL -> Channels.newOutputStream(Channels.newChannel(out));
    };
  }

  InputStream around(InputStream in) throws Exception {
    return switch (this) {
      case BUFFERED -> new BufferedInputStream(in);
      case DATA -> new DataInputStream(in);
      case OBJECT -> new ObjectInputStream(in);
      case CHARACTERS -> bytesOf(new BufferedReader(new InputStreamReader(in, UTF_8)));
      case GZIP -> new GZIPInputStream(in);
      case ZIP -> {
        ZipInputStream zip = new ZipInputStream(in);
        zip.getNextEntry();
        yield zip;
      }
      case CIPHER -> new CipherInputStream(in, cipher(Cipher.DECRYPT_MODE));
      case DIGEST -> new DigestInputStream(in, MessageDigest.getInstance("SHA-256"));
      case CHANNEL -> Channels.newInputStream(Channels.newChannel(in));
    };
  }

  private static Cipher cipher(int mode) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
    cipher.init(mode, new SecretKeySpec(new byte[16], "AES"), new IvParameterSpec(new byte[16]));
    return cipher;
  }

  private static OutputStream bytesOf(Writer writer) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        writer.write(b & 0xff);
      }

      @Override
      public void flush() throws IOException {
        writer.flush();
      }

      @Override
      public void close() throws IOException {
        writer.close();
      }
    };
  }

  @SuppressWarnings("InputStreamSlowMultibyteRead")
  private static InputStream bytesOf(Reader reader) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return reader.read();
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }
}
