package tbapar.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns bytes into text: UTF-8 or UTF-16, with or without a byte-order mark. */
final class TextDecoder {
    private static final int PEEK = 3;

    private TextDecoder() {}

    static Reader open(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, PEEK);
        byte[] head = in.readNBytes(PEEK);
        Charset charset = StandardCharsets.UTF_8;
        int markLength = 0;
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            markLength = 3;
        } else if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            charset = StandardCharsets.UTF_16;
        } else if (head.length == PEEK && (head[0] == 0) != (head[1] == 0)) {
            charset = head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        in.unread(head, markLength, head.length - markLength);
        return new InputStreamReader(in, charset);
    }

    private static boolean startsWith(byte[] head, int... mark) {
        for (int index = 0; index < mark.length; index++) {
            if (index >= head.length || (head[index] & 0xFF) != mark[index]) {
                return false;
            }
        }
        return true;
    }
}
