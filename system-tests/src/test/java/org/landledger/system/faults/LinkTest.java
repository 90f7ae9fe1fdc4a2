package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A link that failed to break would let every round pass. */
class LinkTest {
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Link link = new Link(0, List.of(server.getLocalPort()));
    private final Socket client = new Socket(InetAddress.getLoopbackAddress(), link.port());
    private final Socket served = server.accept();

    LinkTest() throws IOException {
        client.getOutputStream().write(1);
        assertThat(served.getInputStream().read()).isEqualTo(1);
    }

    @AfterEach
    void close() throws IOException {
        try (server;
                link;
                client;
                served) {
            link.set(Link.State.CUT);
        }
    }

    @Test
    void aCutEndsOpenConnections() throws IOException {
        link.set(Link.State.CUT);

        assertThat(hasEnded(client)).isTrue();
        assertThat(hasEnded(served)).isTrue();
    }

    @Test
    void whatIsSentDuringAStallArrivesAfterIt() throws IOException {
        link.set(Link.State.STALLED);
        client.getOutputStream().write(2);
        served.setSoTimeout(100);
        assertThatThrownBy(served.getInputStream()::read).isInstanceOf(SocketTimeoutException.class);

        link.set(Link.State.SOUND);

        served.setSoTimeout(0);
        assertThat(served.getInputStream().read()).isEqualTo(2);
    }

    @Test
    void aRequestArrivesThoughItsAnswerIsLost() throws IOException {
        link.set(Link.State.LOSING_ANSWERS);

        client.getOutputStream().write(2);
        assertThat(served.getInputStream().read()).isEqualTo(2);
        served.getOutputStream().write(3);

        assertThat(hasEnded(client)).isTrue();
    }

    private static boolean hasEnded(Socket socket) throws IOException {
        socket.setSoTimeout(30_000);
        try {
            return socket.getInputStream().read() < 0;
        } catch (SocketException reset) {
            return true;
        }
    }
}
