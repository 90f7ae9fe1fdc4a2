package org.landledger.platform.signin;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.landledger.events.audit.EntryHash;

/** The text of named tokens. Each has 256 random bits, so its hash needs neither salt nor stretching. */
public final class Secrets {
    private static final String PREFIX = "llt_";
    private static final int BYTES = 32;
    private static final Pattern FORM = Pattern.compile(PREFIX + "[0-9a-f]{" + 2 * BYTES + "}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String create() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return PREFIX + HexFormat.of().formatHex(bytes);
    }

    public static String sha256(String secret) {
        return HexFormat.of().formatHex(EntryHash.newDigest().digest(secret.getBytes(StandardCharsets.UTF_8)));
    }

    static boolean hasTheForm(String text) {
        return FORM.matcher(text).matches();
    }
}
