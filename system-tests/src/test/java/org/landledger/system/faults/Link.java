package org.landledger.system.faults;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.landledger.cli.process.Ports;

/** A TCP proxy on loopback that can be broken. With several servers behind it, it is also their load balancer. */
final class Link implements AutoCloseable {
    enum State {
        SOUND,
        /** Connections are reset, and so are new ones. */
        CUT,
        /** Nothing passes, and nothing is lost: all of it arrives late. */
        STALLED,
        /** Requests arrive and take effect, but the first byte of an answer resets the connection. */
        LOSING_ANSWERS
    }

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket listener;
    private final List<Integer> servers;
    private final AtomicInteger turn = new AtomicInteger();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private State state = State.SOUND;

    Link(int port, List<Integer> servers) throws IOException {
        this.listener = new ServerSocket(port, 200, LOOPBACK);
        this.servers = List.copyOf(servers);
        threads.execute(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    String address() {
        return Ports.LOOPBACK + ":" + port();
    }

    synchronized void set(State next) {
        state = next;
        if (next == State.CUT) {
            sockets.forEach(this::reset);
        }
        notifyAll();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        set(State.CUT);
        threads.shutdown();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                sockets.add(client);
                threads.execute(() -> join(client));
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void join(Socket client) {
        Optional<Socket> found = stateOnceMoving() == State.CUT ? Optional.empty() : connect();
        found.ifPresentOrElse(
                server -> {
                    sockets.add(server);
                    threads.execute(() -> pump(server, client, true));
                    pump(client, server, false);
                },
                () -> reset(client));
    }

    private Optional<Socket> connect() {
        int first = turn.getAndIncrement();
        return IntStream.range(first, first + servers.size())
                .mapToObj(next -> connect(servers.get(next % servers.size())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Socket> connect(int port) {
        try {
            return Optional.of(new Socket(LOOPBACK, port));
        } catch (IOException down) {
            return Optional.empty();
        }
    }

    private void pump(Socket from, Socket to, boolean carriesAnswers) {
        byte[] buffer = new byte[16_384];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            for (int length = in.read(buffer); ; length = in.read(buffer)) {
                State now = stateOnceMoving();
                if (length < 0) {
                    return;
                } else if (now == State.CUT || (now == State.LOSING_ANSWERS && carriesAnswers)) {
                    reset(to);
                    return;
                }
                to.getOutputStream().write(buffer, 0, length);
            }
        } catch (IOException broken) {
            // Both ends are closed, which is how the other one learns of it.
        } finally {
            sockets.remove(from);
        }
    }

    private synchronized State stateOnceMoving() {
        try {
            while (state == State.STALLED) {
                wait();
            }
            return state;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return State.CUT;
        }
    }

    private void reset(Socket socket) {
        sockets.remove(socket);
        try (socket) {
            socket.setSoLinger(true, 0);
        } catch (IOException closed) {
            // Its other end was first.
        }
    }
}
