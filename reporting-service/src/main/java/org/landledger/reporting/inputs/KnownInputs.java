package org.landledger.reporting.inputs;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.landledger.methods.calculation.Engine;

/** What has arrived from the two logs. Either may be ahead of the other, so an empty answer may mean "not yet". */
@Singleton
@Transactional
public class KnownInputs {
    public Optional<UUID> inventoryNamed(String name) {
        return InventoryRow.find("name", name)
                .<InventoryRow>firstResultOptional()
                .map(row -> row.id);
    }

    public Optional<SharedSet> setNamed(String name) {
        return canBeName(name)
                ? FactorSetRow.named(name).map(set -> new SharedSet(set.id, set.head))
                : Optional.empty();
    }

    /** The inventories that a change to the set would reach, by name. */
    public List<SetFollower> followersOf(String set) {
        String query = """
        from InventoryRow i
        where exists (
            select 1 from RevisionRow v
            where v.inventory = i.id and v.number = i.head and v.factorSet = ?1 and v.pinnedSetRevision is null)
        order by i.name""";
        List<InventoryRow> rows = canBeName(set) ? InventoryRow.list(query, set) : List.of();
        return rows.stream()
                .map(row -> new SetFollower(row.id, row.name, row.head))
                .toList();
    }

    private static boolean canBeName(String text) {
        return text.chars().noneMatch(Character::isISOControl);
    }

    /** What the current results should be made from. */
    public Optional<RunInputs> head(UUID inventory) {
        return InventoryRow.<InventoryRow>findByIdOptional(inventory).flatMap(row -> latest(inventory, row.head));
    }

    /** A revision with its shared set as pinned or else at its head, and today's engine. */
    public Optional<RunInputs> latest(UUID inventory, int revision) {
        return RevisionRow.numbered(inventory, revision)
                .flatMap(row -> row.factorSet == null
                        ? Optional.of(0)
                        : FactorSetRow.named(row.factorSet)
                                .map(set -> Objects.requireNonNullElse(row.pinnedSetRevision, set.head)))
                .map(setRevision -> new RunInputs(inventory, revision, setRevision, Engine.VERSION));
    }

    public Optional<String> manifestOf(UUID inventory, int revision) {
        return RevisionRow.numbered(inventory, revision).map(row -> row.manifest);
    }

    /** Empty until both revisions are known. An inventory can name only a set that has a revision. */
    public Optional<Manifests> manifestsOf(RunInputs inputs) {
        return RevisionRow.numbered(inputs.inventory(), inputs.revision())
                .flatMap(revision -> manifestsOf(revision, inputs.factorSetRevision()));
    }

    private static Optional<Manifests> manifestsOf(RevisionRow revision, int setRevision) {
        if (revision.factorSet == null) {
            return Optional.of(new Manifests(revision.manifest, Optional.empty()));
        }
        return FactorSetRow.named(revision.factorSet)
                .flatMap(set -> FactorRevisionRow.manifestOf(set.id, setRevision))
                .map(shared -> new Manifests(revision.manifest, Optional.of(shared)));
    }
}
