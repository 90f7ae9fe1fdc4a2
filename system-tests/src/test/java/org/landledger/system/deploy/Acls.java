package org.landledger.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourcePatternFilter;
import org.apache.kafka.common.resource.ResourceType;

/** The rules of a KafkaUser, as Strimzi gives them to the broker. */
record Acls(List<AclBinding> bindings) {
    static Acls of(JsonNode user) {
        List<AclBinding> bindings = new ArrayList<>();
        for (JsonNode rule : user.requiredAt("/spec/authorization/acls")) {
            JsonNode resource = rule.required("resource");
            ResourcePattern pattern = new ResourcePattern(
                    ResourceType.fromString(resource.required("type").asText()),
                    resource.required("name").asText(),
                    resource.path("patternType").asText().equals("prefix")
                            ? PatternType.PREFIXED
                            : PatternType.LITERAL);
            for (JsonNode operation : rule.required("operations")) {
                bindings.add(new AclBinding(
                        pattern,
                        new AccessControlEntry(
                                "User:" + Manifests.name(user),
                                "*",
                                AclOperation.fromString(operation.asText()),
                                AclPermissionType.ALLOW)));
            }
        }
        return new Acls(bindings);
    }

    boolean allow(AclOperation operation, ResourceType type, String name) {
        ResourcePatternFilter filter = new ResourcePatternFilter(type, name, PatternType.MATCH);
        return bindings.stream()
                .anyMatch(binding -> filter.matches(binding.pattern())
                        && List.of(operation, AclOperation.ALL)
                                .contains(binding.entry().operation()));
    }
}
