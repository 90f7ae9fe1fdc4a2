package org.landledger.system.deploy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;

/** A self-signed certificate for one host, and its key, both as PEM. */
record Certificate(String pem, String key) {
    private static final String PASSWORD = "synthetic";

    static Certificate make(Path folder, String host, String address) throws IOException, GeneralSecurityException {
        Path file = folder.resolve(host + ".p12");
        Programs.run(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                host,
                "-dname",
                "CN=" + host,
                "-ext",
                "san=dns:" + host + ",ip:" + address,
                "-keystore",
                file.toString(),
                "-storepass",
                PASSWORD);
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        return new Certificate(
                armour("CERTIFICATE", store.getCertificate(host).getEncoded()),
                armour("PRIVATE KEY", store.getKey(host, PASSWORD.toCharArray()).getEncoded()));
    }

    /** Writes both to one file, which only its owner reads, as PostgreSQL demands. */
    Path writeTo(Path file) throws IOException {
        return Files.setPosixFilePermissions(
                Files.writeString(file, key + pem), PosixFilePermissions.fromString("rw-------"));
    }

    private static String armour(String label, byte[] bytes) {
        String body = Base64.getMimeEncoder(64, "\n".getBytes(StandardCharsets.US_ASCII))
                .encodeToString(bytes);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }
}
