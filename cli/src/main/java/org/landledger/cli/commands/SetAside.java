package org.landledger.cli.commands;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.landledger.cli.client.Api;
import org.landledger.cli.client.RemoteSetAside;
import org.landledger.cli.client.RemoteSetAside.Item;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.exit.ExitCode;
import org.landledger.cli.terminal.Terminal;
import org.landledger.events.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The messages and log entries that the services of a running platform could not handle. */
@Command(
        name = "set-aside",
        description = "List, retry and discard what the services could not handle.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {SetAside.ListAll.class, SetAside.Retry.class, SetAside.Discard.class})
public final class SetAside {
    private SetAside() {}

    @Command(name = "list", description = "List what each service has set aside, and why.")
    static final class ListAll extends Subcommand {
        /** If the public address fails, so will the rest. */
        private static final List<Service> GATEWAY_FIRST = Arrays.stream(Service.values())
                .sorted(Comparator.comparing(service -> service != Service.REPORTING))
                .toList();

        @Mixin
        private final PlatformOptions platform = new PlatformOptions();

        @Override
        ExitCode execute(Terminal terminal) throws IOException {
            Api api = platform.api();
            boolean isComplete = true;
            int count = 0;
            for (Service service : GATEWAY_FIRST) {
                try {
                    List<Item> items = new RemoteSetAside(api, service).list();
                    items.forEach(item -> print(service, item, terminal));
                    count += items.size();
                } catch (CommandException e) {
                    if (service == Service.REPORTING) {
                        throw e;
                    }
                    terminal.tell(service.id() + " is missing from the list. " + e.getMessage());
                    isComplete = false;
                }
            }
            if (isComplete && count == 0) {
                terminal.print("Nothing is set aside.");
            }
            return isComplete ? ExitCode.DONE : ExitCode.FAILED;
        }

        private static void print(Service service, Item item, Terminal terminal) {
            terminal.print("%s %s  %s".formatted(service.id(), item.id(), item.subject()));
            terminal.print("  what      " + item.content());
            terminal.print("  cause     " + item.cause());
            terminal.print("  failures  " + item.failures() + " since " + item.firstFailedAt());
            if (item.isEntry()) {
                terminal.print("  waiting   " + item.waiting());
            }
        }
    }

    @Command(name = "retry", description = "Try an item again now.")
    static final class Retry extends Subcommand {
        @Mixin
        private final Chosen chosen = new Chosen();

        @Override
        ExitCode execute(Terminal terminal) throws IOException {
            Item item = chosen.remote().retry(chosen.id);
            terminal.print(
                    item.isEntry()
                            ? "Applied " + item.content() + ", and all that waited behind it."
                            : "Sent the message again. If it fails, it is set aside under a new id.");
            return ExitCode.DONE;
        }
    }

    @Command(name = "discard", description = "Delete a message, or leave a log entry out of the service's read models.")
    static final class Discard extends Subcommand {
        @Mixin
        private final Chosen chosen = new Chosen();

        @Override
        ExitCode execute(Terminal terminal) throws IOException {
            Item item = chosen.remote().discard(chosen.id);
            terminal.print(
                    item.isEntry() ? "Left out " + item.content() + ". It stays in the log." : "Deleted the message.");
            return ExitCode.DONE;
        }
    }

    /** One item, named as the list names it. */
    static final class Chosen {
        @Parameters(index = "0", paramLabel = "SERVICE", description = "The service that set it aside.")
        private String service = "";

        @Parameters(index = "1", paramLabel = "ID", description = "Its number in the list.")
        private long id;

        @Mixin
        private final PlatformOptions platform = new PlatformOptions();

        RemoteSetAside remote() throws IOException {
            List<String> known =
                    Arrays.stream(Service.values()).map(Service::id).toList();
            if (!known.contains(service)) {
                throw CommandException.refused(
                        "No service is named '%s'. Choose from %s.".formatted(service, String.join(", ", known)));
            }
            return new RemoteSetAside(platform.api(), Service.named(service));
        }
    }
}
