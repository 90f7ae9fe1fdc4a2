package org.landledger.workspace.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;

/** A file for the browser to save. It is never shown, so nothing in it can act as a page of this site. */
public record Download(String fileName, String mediaType, Content content) implements Reply {
    /** Writes the file as it is sent. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Passes on a file of the API. */
    public static Download of(String fileName, HttpResponse<InputStream> file) {
        String mediaType = file.headers().firstValue("Content-Type").orElse("application/octet-stream");
        return new Download(fileName, mediaType, out -> {
            try (InputStream in = file.body()) {
                in.transferTo(out);
            }
        });
    }
}
