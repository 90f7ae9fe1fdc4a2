package org.landledger.workspace.intake;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.imports.draft.Choice;
import org.landledger.methods.factor.Vocabulary;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.table.Domain;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Form;

/** What an import may be told beyond its files, as the fields of a form. */
public record ImportChoices(List<Field> fields) {
    /** A field is typed into if it has no options. */
    public record Field(String name, String label, List<Option> options) {}

    static ImportChoices offered(Texts texts) {
        return new ImportChoices(Stream.of(Choice.values())
                .map(choice -> new Field(
                        choice.id(),
                        texts.get("intake.choice." + choice.id()),
                        Option.of(words(choice), texts::word, "")))
                .toList());
    }

    static Link addTo(Link link, Form form) {
        return link.withAll(Stream.of(Choice.values()).map(Choice::id).collect(Collectors.toMap(id -> id, form::text)));
    }

    private static Collection<String> words(Choice choice) {
        return switch (choice) {
            case CLIMATE, SOIL, ECOLOGICAL_ZONE, CONTINENT, WATER_REGIME, RICE_REGION ->
                Vocabulary.defaults().words(choice.column());
            case ENCODING -> ((Domain.Choice) Setting.ENCODING.domain()).words();
            case DECIMAL_MARK -> ((Domain.Choice) Setting.DECIMAL_MARK.domain()).words();
            case NAME, COUNTRY, STRATUM, BURNT_SHARE -> List.of();
        };
    }
}
